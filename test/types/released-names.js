// The types that releases have exported, with their type parameters (`?` marks one with a default).
// A published package's declarations may import any of them, so only add to these lists.
module.exports = {
  'assert-prime/types': `
    AnyFunction Assertion<T> Assertions<Types> Catalogue Choice<C> Choices Chosen<C> Class
    Collection CollectionAssertion<T> CollectionClass CommonAssertions CommonCatalogue CommonGuards
    CommonNegatedGuards CommonNegations CommonTypes CoreAssertions CoreCatalogue CoreGuards
    CoreNegatedGuards CoreNegations CoreRegistry CoreTypes Definition FailureFields Fields<Types>
    Filter<T> Flat<T> FromCheck<S> FromFields<S,Types,Optional> FromText<Text,Types>
    FromUnion<Text,Types> Global<Name,Otherwise?> Guard<T,Name?> Guarded<V,T,Name>
    GuardingRelations Guards<Types> Handled<H> Handlers<Types> Helpers<C,Registry,Self,Types?>
    Inferred<S,Types> InferredEach<Specs,Types> Instance<C> Intersection<Each> IsOpen<T>
    IsRecord<T> Issue Kept<V,T> KeptElements<Element,T> Knot Known<V,T> Label Lax<T>
    Library<C,Registry,Self> ListAssertion<T,Absent?> ListGuard<T,Absent,Name> ListOf<E,T> Literal
    MarkOf<Types,Name> Marked<T,Name> Methods<Name> Must NamedAssertion<T> Names<Types> Narrow<V,T>
    Narrowed<V,T> Narrowing<C,Registry,Types?> NarrowingRelations NegatedGuard<T,Name>
    NegatedGuards<Types> Negation<T> Negations<Types> NodeRegistry Nullish Observe<Self>
    ObservedLibrary<C,Registry,Self> ObservedMust Observing<C,Registry,Self> OpenAssertion<T>
    OpenGuard<T,Name> OptionalAssertion<T> OptionalKeys<S,Types> ParameterisedAssertions
    ParameterisedGuards ParameterisedNegations ParameterisedPredicates Passed<Name>
    PlainAssertion<T> PlainGuard<T> Predicates<C,Registry,Types?> Primitive Proved<Name> Quote
    ReadOnly<V> RecordOf<Key,Value> Refined<Plain,Better> Register<Module> RegisterOne<Module>
    RegisterOptions Registered<Definitions> Registrars<Self> Relations ReplaceOptions
    Reporting<Members> Same<A,B> Sized Spec<T?> SpecBuilder<Types> SpecInput SpecOf<Types>
    StandardSchema Suffixed<T,Rest> TypesOf<C,Registry> Unnarrowing WebFormData Wide<T>
    With<BuiltIn,Own> WithKeys<Keys> Within<V,List> Without<V,T,Otherwise?>
  `,
  'assert-prime/types/node': `
    Assert AssertPlusMembers AssertPredicate AssertionError Body<Registry> CallTracker
    CallTrackerCall CallTrackerReportInformation Comparisons EnhancedAssertionError
    Flavour<Registry,Overrides,Self> Loose MemberOf<M,Name> Module<Registry> NodeAssertions
    NodeCatalogue NodeGuards NodeNegatedGuards NodeNegations NodeTypes Observed<Registry> Ok
    OwnMembers StrictBody<Registry> StrictMembers StrictModule<Registry> Tracked Types<Registry>
  `,
  'assert-prime/types/core': `
    AssertionError Body<Registry> EnhancedAssertionError ErrorClass<E> Members Message
    Observed<Registry> StrictModule<Registry> Types<Registry>
  `,
};
