//! What a player can ask for.

use crate::world::NodeId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    // On any page.
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    ScrollUp,
    ScrollDown,
    First,
    Last,
    Accept,
    Back,
    /// A key that no command claims.
    Type(char),
    Paste(char),
    Erase,
    EraseAll,
    /// A click on a row of the page's list.
    Row(usize),
    /// Moves the cursor to a row without picking it.
    Select(usize),
    /// An alarm rang, or another thread has finished its work.
    Wake,
    Help,
    Themes,
    Title,
    Quit,

    // In a game.
    NextSubject,
    PreviousSubject,
    Focus(NodeId),
    Subjects,
    FarPlaces,
    Look,
    Filter,
    Journal,
    Undo,
    UndoTo(usize),
    Hint,
    Missions,
    /// A hint for this mission.
    HintOn(usize),
    Talk(NodeId),
    Map,
    WalkTo(NodeId),
    WaitMore,
    TakeNewVersion,
    Checkpoints,
    NewCheckpoint,
    ReturnTo(usize),

    // At the tester's desk.
    Tester,
    ActAsHero,
    RunTurns,
    SaveWorld,

    // Among saved games.
    Continue,
    NewGame,
    Load,
    Watch,
    Name,
    Delete,
    /// Yes to the question that the page last asked.
    Confirm,

    // In a replay.
    PlayOrPause,
    Faster,
    Slower,
    StepBack,
    StepOn,
    RecordedPace,
    Jump,
    Seek(usize),
    Offstage,
    TakeOver,
}
