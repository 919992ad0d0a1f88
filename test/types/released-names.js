// The types that releases have exported, with their type parameters (`?` marks one with a default).
// A published package's declarations may import any of them, so only add to these lists.
module.exports = {
  'assert-prime/types': `
    AllNames<Given,Known> Annotated<Names> AnyFunction AnyTable Applied<S> Assertion<T>
    AssertionSignatures Assertions<Types> BareName<Text> BaseExtension<Base> Bound BoundFor<V>
    BoundKind<B> BrandName<Types,Name,Refinements?> Branded<T,Name> Catalogue Check CheckPart<S>
    CheckSpec Choice<C> Choices Chosen<C> Class Collection CollectionAssertion<T> CollectionClass
    Combinator<T,_Kind,_Parts> CombinatorOutline<S,Types> CommonAssertions CommonCatalogue
    CommonGuards CommonNegatedGuards CommonNegations CommonTypes ComparisonAssertions
    ComparisonGuards ComparisonName CoreAssertions CoreCatalogue CoreGuards CoreNegatedGuards
    CoreNegations CoreRegistry CoreTypes CycleOf<Name,Direct> CycleOutlines<Cycle,Known>
    CycleScope<Cycle,Known> Definition Entries<Types> EntryName<Given> EntryOutline<Name,T>
    EntrySpec<Entry> EntrySpecs<Given> EntryType<Name,T> EntryTypes<Given,Known> Exactly<T>
    ExtendFunction<Earlier> Extendable<Registry,Extend> ExtendedScope Extension FailureFields
    Fields<Types> Filter<T> Flat<T> FromAppliedCheck<S> FromArray<S,Types,Outlines> FromCheck<S>
    FromCombinator<S,Types,Outlines> FromFields<S,Types,Optional,Outlines?>
    FromObject<S,Types,Outlines,Keys?> FromRecord<Key,Value,Types,Outlines> FromText<Text,Types>
    FromTuple<Specs,Types,Outlines> FromUnion<Text,Types> GenericAssertion<T> GenericGuard<T,Name>
    Global<Name,Otherwise?> Guard<T,Name?> GuardSignatures Guarded<V,T,Name> GuardedChoice<C>
    GuardingRelations Guards<Types,Refinements?> Handled<H> Handlers<Types> HasUnlistedNames<Added>
    Helpers<C,Registry,Self,Types?,Refinements?> InCycle<Outlines?> Inferred<S,Types,Outlines?>
    InferredEach<Specs,Types,Outlines?> InferredInCycle<S,Scope> Instance<C> Intersection<Each>
    Invariant IsObjectSpec<Entry> IsOpen<T> IsRecord<T> IsUnknown<T> Issue Kept<V,T>
    KeptElements<Element,T> KeysOf<S,Required,Key?> KindsIn<V,Kind> Knot Known<V,T> Label Lax<T>
    LeadingTo<Name,Reach,Other> Library<C,Registry,Self,Refinements?,Mark?> ListAssertion<T,Absent?>
    ListGuard<T,Absent,Name> ListOf<E,T> Literal MarkOf<Types,Name,Refinements?> Marked<T,Name>
    Matching<V,T> MatchingElements<Element,T> MayWiden<T> Methods<Name>
    MisspeltNames<Given,Known,Earlier> Must NamedAssertion<T> Names<Types> NamesIn<S>
    NamesInCheck<S> NamesInEach<Specs> NamesInFields<S,Values> NamesInText<Text,Found?> Narrow<V,T>
    Narrowed<V,T> NarrowedAny<T> NarrowedList<V,List> Narrowing<C,Registry,Types?,Refinements?>
    NarrowingRelations NeedsGenericSignature<T> NegatedGuard<T,Name>
    NegatedGuards<Types,Refinements?> Negation<T> Negations<Types,Refinements?>
    NextExtension<BuiltIn,Earlier,Given> NoExtension NoInference<T,Parameter> NodeRegistry
    NonGeneric<V,T> Nullish Observe<Self> ObservedLibrary<C,Registry,Self,Refinements?,Mark?>
    ObservedMust Observing<C,Registry,Self> OnceKnown<Input,Known,Meanwhile> OpenAssertion<T>
    OpenGuard<T,Name> OptionalAssertion<T> OptionalKeys<S,Types> Outline<S,Types>
    Outlines<Given,Known> OutlinesOf<Scope> Override<BuiltIn,Own> ParameterisedAssertions
    ParameterisedChecks ParameterisedGuards ParameterisedNegations ParameterisedPredicates Part<S>
    Passed<Name> PlainAssertion<T> PlainGuard<T> Predicates<C,Registry,Types?,Refinements?>
    Primitive Proved<Name> Quote RangeKind<B> Reachable<Reach> ReadOnly<V> RecordOf<Key,Value>
    RecursiveArray<S,Scope> RecursiveObject<S,Scope> RecursiveRecord<Key,Value,Scope>
    RecursiveTuple<Specs,Scope> References<Names> Refined<Plain,Better> Refinements<Given>
    Register<Module> RegisterOne<Module> RegisterOptions Registered<Definitions> Registrars<Self>
    Relations ReplaceOptions Reporting<Members> RequiredKeys<S,Types> Resembling<Name,Known>
    Same<A,B> ScopeMark<Added> ScopeOfCycle<Cycle,Specs,Types> SelfTypes Sized Space Spec<T?>
    SpecBuilder<Types> SpecInput SpecOf<Types> SpellingCheck<Given,Known,Earlier,Unknown?>
    StandardSchema Suffixed<T,Rest> Table<Given,Known> TwiceAsFar<Reach> TypeGuardNames<Specs>
    TypesOf<C,Registry> Unnarrowing VoidAssertion WebFormData Wide<T> With<BuiltIn,Own>
    WithKeys<Keys> WithSignatures<Plain,Better> Within<V,List> Without<V,T,Otherwise?>
    WithoutOneLetter<Text,Start?,Found?>
  `,
  'assert-prime/types/node': `
    Assert AssertPlusMembers AssertPredicate AssertionError Body<Registry,Added?> CallTracker
    CallTrackerCall CallTrackerReportInformation Comparisons EnhancedAssertionError Extend<Earlier>
    ExtendResult<Earlier,Given> Extended<Given,Base> ExtendedModule<Added> ExtendedObserved<Added>
    ExtendedStrict<Given,Base> ExtendedStrictModule<Added>
    Flavour<Registry,Overrides,Self,Refinements?,Mark?> Loose MemberOf<M,Name>
    Module<Registry,Added?> ModuleMembers<Registry,Overrides,Self,Refinements?,Mark?> NodeAssert
    NodeAssertions NodeCatalogue NodeGuards NodeNegatedGuards NodeNegations NodeTypes
    Observed<Registry,Added?> ObservedExtend<Earlier> Ok OwnMembers StrictBody<Registry,Added?>
    StrictExtend<Earlier> StrictExtendResult<Earlier,Given> StrictMembers
    StrictModule<Registry,Added?> Tracked Types<Registry>
  `,
  'assert-prime/types/core': `
    AssertionError Body<Registry,Added?> EnhancedAssertionError ErrorClass<E> Extend<Earlier>
    ExtendResult<Earlier,Given> Extended<Given,Base> ExtendedModule<Added> ExtendedObserved<Added>
    Members Message Observed<Registry,Added?> ObservedExtend<Earlier> StrictModule<Registry,Added?>
    Types<Registry>
  `,
};
