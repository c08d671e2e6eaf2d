# A thing can be taken and dropped unless it is `fixed`. A `container` may be `closed`.

kind thing, IsPortable true
kind fixed is thing, not portable
kind container is thing, IsClosed false, IsLocked false

rule Take, routine
  label: Take {the Thing}
  with portable thing Thing
  move Thing to Who
  You take {the Thing}.
  seen: {The Who} {Who: takes/take} {the Thing}.

rule Drop, folded
  label: Drop {the Thing}
  with portable thing Thing held
  move Thing to Here
  You put down {the Thing}.
  seen: {The Who} {Who: puts/put} down {the Thing}.

rule Open, routine
  label: Open {the Box}
  with closed not locked container Box
  Box.IsClosed = false
  You open {the Box}.
  seen: {The Who} {Who: opens/open} {the Box}.

rule Open what is held, routine
  label: Open {the Box}
  with closed not locked container Box held
  Box.IsClosed = false
  You open {the Box}.

rule Take out, routine
  label: Take {the Thing}
  with not closed container Box, portable thing Thing in Box
  move Thing to Who
  You take {the Thing} from {the Box}.
  seen: {The Who} {Who: takes/take} {the Thing} from {the Box}.

rule Unpack, routine
  label: Take {the Thing} out of {the Box}
  with not closed container Box held, portable thing Thing in Box
  move Thing to Who
  You take {the Thing} from {the Box}.

rule Put in, folded
  label: Put {the Thing} in {the Box}
  with not closed container Box, portable not container thing Thing held
  move Thing to Box
  You put {the Thing} in {the Box}.

translate pl
  Take {the Thing}
    Weź: {the Thing}
  You take {the Thing}.
    Bierzesz: {the Thing}.
  {The Who} {Who: takes/take} {the Thing}.
    {The Who} {Who: bierze/biorą}: {the Thing}.
  Drop {the Thing}
    Odłóż: {the Thing}
  You put down {the Thing}.
    Odkładasz: {the Thing}.
  {The Who} {Who: puts/put} down {the Thing}.
    {The Who} {Who: odkłada/odkładają}: {the Thing}.
  Open {the Box}
    Otwórz: {the Box}
  You open {the Box}.
    Otwierasz: {the Box}.
  {The Who} {Who: opens/open} {the Box}.
    {The Who} {Who: otwiera/otwierają}: {the Box}.
  You take {the Thing} from {the Box}.
    Wyjmujesz: {the Thing}.
  {The Who} {Who: takes/take} {the Thing} from {the Box}.
    {The Who} {Who: wyjmuje/wyjmują}: {the Thing}.
  Take {the Thing} out of {the Box}
    Wyjmij: {the Thing} ({the Box})
  Put {the Thing} in {the Box}
    Włóż: {the Thing} ({the Box})
  You put {the Thing} in {the Box}.
    Wkładasz: {the Thing} ({the Box}).
