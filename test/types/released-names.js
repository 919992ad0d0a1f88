// The types that releases have exported, with their type parameters (`?` marks one with a default).
// A published package's declarations may import any of them, so only add to these lists.
module.exports = {
  'assert-prime/types': `
    Annotated<Names> AnyFunction Assertion<T> AssertionSignatures Assertions<Types>
    BaseExtension<Base> BrandName<Types,Name,Refinements?> Branded<T,Name> Catalogue Check Choice<C>
    Choices Chosen<C> Class Collection CollectionAssertion<T> CollectionClass CommonAssertions
    CommonCatalogue CommonGuards CommonNegatedGuards CommonNegations CommonTypes CoreAssertions
    CoreCatalogue CoreGuards CoreNegatedGuards CoreNegations CoreRegistry CoreTypes Definition
    Entries<Types> EntryName<Given> EntrySpec<Entry> EntryTypes<Given,Known> Exactly<T>
    ExtendFunction<Earlier> Extendable<Registry,Extend> Extension FailureFields Fields<Types>
    Filter<T> Flat<T> FromCheck<S> FromFields<S,Types,Optional,Outlines?> FromText<Text,Types>
    FromUnion<Text,Types> GenericAssertion<T> GenericGuard<T,Name> Global<Name,Otherwise?>
    Guard<T,Name?> GuardSignatures Guarded<V,T,Name> GuardedChoice<C> GuardingRelations
    Guards<Types,Refinements?> Handled<H> Handlers<Types>
    Helpers<C,Registry,Self,Types?,Refinements?> Inferred<S,Types,Outlines?>
    InferredEach<Specs,Types> Instance<C> Intersection<Each> IsObjectSpec<Entry> IsOpen<T>
    IsRecord<T> IsUnknown<T> Issue Kept<V,T> KeptElements<Element,T> Knot Known<V,T> Label Lax<T>
    Library<C,Registry,Self,Refinements?> ListAssertion<T,Absent?> ListGuard<T,Absent,Name>
    ListOf<E,T> Literal MarkOf<Types,Name,Refinements?> Marked<T,Name> Matching<V,T>
    MatchingElements<Element,T> Methods<Name> Must NamedAssertion<T> Names<Types> Narrow<V,T>
    Narrowed<V,T> NarrowedAny<T> NarrowedList<V,List> Narrowing<C,Registry,Types?,Refinements?>
    NarrowingRelations NeedsGenericSignature<T> NegatedGuard<T,Name>
    NegatedGuards<Types,Refinements?> Negation<T> Negations<Types,Refinements?>
    NextExtension<BuiltIn,Earlier,Given> NoExtension NoInference<T,Parameter> NodeRegistry
    NonGeneric<V,T> Nullish Observe<Self> ObservedLibrary<C,Registry,Self,Refinements?> ObservedMust
    Observing<C,Registry,Self> OpenAssertion<T> OpenGuard<T,Name> OptionalAssertion<T>
    OptionalKeys<S,Types> Outline<S,Types> Outlines<Given,Known> Override<BuiltIn,Own>
    ParameterisedAssertions ParameterisedChecks ParameterisedGuards ParameterisedNegations
    ParameterisedPredicates Passed<Name> PlainAssertion<T> PlainGuard<T>
    Predicates<C,Registry,Types?,Refinements?> Primitive Proved<Name> Quote ReadOnly<V>
    RecordOf<Key,Value> Refined<Plain,Better> Refinements<Given> Register<Module>
    RegisterOne<Module> RegisterOptions Registered<Definitions> Registrars<Self> Relations
    ReplaceOptions Reporting<Members> Same<A,B> SelfTypes Sized Spec<T?> SpecBuilder<Types>
    SpecInput SpecOf<Types> StandardSchema Suffixed<T,Rest> TypesOf<C,Registry> Unnarrowing
    VoidAssertion WebFormData Wide<T> With<BuiltIn,Own> WithKeys<Keys> WithSignatures<Plain,Better>
    Within<V,List> Without<V,T,Otherwise?>
  `,
  'assert-prime/types/node': `
    Assert AssertPlusMembers AssertPredicate AssertionError Body<Registry,Added?> CallTracker
    CallTrackerCall CallTrackerReportInformation Comparisons EnhancedAssertionError Extend<Earlier>
    Extended<Given,Base> ExtendedModule<Added> ExtendedObserved<Added> ExtendedStrict<Given,Base>
    ExtendedStrictModule<Added> Flavour<Registry,Overrides,Self,Refinements?> Loose MemberOf<M,Name>
    Module<Registry,Added?> ModuleMembers<Registry,Overrides,Self,Refinements?> NodeAssert
    NodeAssertions NodeCatalogue NodeGuards NodeNegatedGuards NodeNegations NodeTypes
    Observed<Registry,Added?> ObservedExtend<Earlier> Ok OwnMembers StrictBody<Registry,Added?>
    StrictExtend<Earlier> StrictMembers StrictModule<Registry,Added?> Tracked Types<Registry>
  `,
  'assert-prime/types/core': `
    AssertionError Body<Registry,Added?> EnhancedAssertionError ErrorClass<E> Extend<Earlier>
    Extended<Given,Base> ExtendedModule<Added> ExtendedObserved<Added> Members Message
    Observed<Registry,Added?> ObservedExtend<Earlier> StrictModule<Registry,Added?> Types<Registry>
  `,
};
