### The narrator's stock words.

story-companions = With you:

story-runaway = That would set off events that never end, so it has been taken back. No time has passed.
story-limit = That is more than this game can work out: it runs into a limit. Nothing has changed.
story-failed = You try, but it cannot be done. Nothing has changed, and no time has passed.

story-and = and

story-people = Here:
story-things = You see:
story-exits = Exits:
story-other-exits = Other exits:
story-condition = You:
story-belongings = You carry:
story-done = done
story-not-done = failed
story-next = Next:

story-gained = Gained
story-parted = Parted with
story-noted = Noted in your journal.
story-journal = Journal: { $entry }
story-now = Now { $words }
story-no-longer = No longer { $words }
story-mission-done = Mission done: { $title }
story-mission-failed = Mission failed: { $title }

story-notes = Notes
story-won = You have won
story-won-text = You have done what you set out to do. The story ends here, and it ends well.
story-died = You have died
story-died-text = The world goes on without you. Your story ends here.

story-long-wait = You wait for { $turns } turns.
story-long-walk = You go a long way, by { $first } and at last { $last }.
story-walk = You go by way of { $places }.
story-leaves-for =
    { $number ->
        [plural] { $name } leave for { $place }.
       *[singular] { $name } leaves for { $place }.
    }
story-leaves =
    { $number ->
        [plural] { $name } leave.
       *[singular] { $name } leaves.
    }
story-comes-from =
    { $number ->
        [plural] { $name } come from { $place }.
       *[singular] { $name } comes from { $place }.
    }
story-arrives =
    { $number ->
        [plural] { $name } arrive.
       *[singular] { $name } arrives.
    }

story-way-to = The way to { $place }.
story-go-to = Go to { $place }

story-wait = Wait

story-yourself = You, much as you remember.
story-you = you
story-carrying = Carrying
story-followed = Followed by
story-holds = It holds
story-inside = Inside you see
