//! The ways in which times are written. All those of a file are alike.

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Bare,
    /// After a label that is no name.
    Labelled,
    /// After an S or a T of its own.
    Listed,
    InTable,
    /// After the number of their row.
    Numbered,
}

impl Style {
    /// Whether only the order of the times says which S goes with which T.
    pub fn takes_turns(self) -> bool {
        matches!(self, Self::Bare | Self::Labelled)
    }

    /// As in "there are numbers with a label".
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Bare => "with no label",
            Self::Labelled => "with a label",
            Self::Listed => "named S or T",
            Self::InTable => "in a table",
            Self::Numbered => "with a row number",
        }
    }
}
