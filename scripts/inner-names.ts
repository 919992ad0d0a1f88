// Properties that only the library reads, which a user's minifier cannot know. Shortening them saves a
// page half a kilobyte. A name that a program, a host, generated code or another copy of the library uses must not be here.
const NAMES = `about advance answer arity assertions build callable checkOf choices compile compiled complaint costOf
  countsKeys createType depth early emitter enter expectedOf faults faultsBefore faultsOf field followers form given
  hasLooseFlavour height helpers hidden home isAssumed isKind isMuted isName isShape isTag issuesOf items
  itemsOf keyOf kind knows leave leaves ledger links locate loops meant members native needs node onChange open origin
  outer overlay ownLoop part parts pass passesBefore pathAt plan predicates raise record recurs requote
  restAt reveal run scan scanner settings shortlister show source spare stepsBefore style take texts times toNode top valueAt
  verdict verdicts wantsFaults whole`;

export const INNER_NAMES = new RegExp(`^(?:${NAMES.split(/\s+/).join('|')})$`);
