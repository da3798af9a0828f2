//! The names N, M, K, S and T: which words are names, and which values they name.

/// N, M and K are the *sizes*, and S and T the *times*.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Name {
    N,
    M,
    K,
    S,
    T,
}

impl Name {
    pub const SIZES: [Self; 3] = [Self::N, Self::M, Self::K];

    /// The letter in either case, perhaps in quotes or Markdown. A time may have a subscript.
    pub fn of(word: &str) -> Option<Self> {
        let is_markup = |c| matches!(c, '"' | '\'' | '`' | '*' | '$');
        let mut characters = word.trim_start_matches(is_markup).chars();
        let name = match characters.next()? {
            'N' | 'n' | 'Ｎ' | 'ｎ' => Self::N,
            'M' | 'm' | 'Ｍ' | 'ｍ' => Self::M,
            'K' | 'k' | 'Ｋ' | 'ｋ' => Self::K,
            'S' | 's' | 'Ｓ' | 'ｓ' => Self::S,
            'T' | 't' | 'Ｔ' | 'ｔ' => Self::T,
            _ => return None,
        };
        let rest = characters.as_str().trim_end_matches(is_markup);
        (rest.is_empty() || (name.is_time() && is_subscript(rest))).then_some(name)
    }

    pub fn is_time(self) -> bool {
        matches!(self, Self::S | Self::T)
    }
}

/// Whether values with these names hold both times of an employee.
pub(super) fn has_s_and_t(names: &[Option<Name>]) -> bool {
    names.contains(&Some(Name::S)) && names.contains(&Some(Name::T))
}

/// As in `S1`, `Si`, `S_1` or `S_N`.
fn is_subscript(text: &str) -> bool {
    match text.as_bytes() {
        [b'i'] | [b'_', _] => true,
        [b'_', digits @ ..] | digits => digits.iter().all(u8::is_ascii_digit),
    }
}

/// The different names in one label or heading, in their order.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Names {
    names: [Name; 5],
    count: u8,
    are_among_words: bool,
}

impl Default for Names {
    fn default() -> Self {
        Self { names: [Name::N; 5], count: 0, are_among_words: false }
    }
}

impl Names {
    /// Takes each word of a phrase as its name, if it is one. Several names among yet more words
    /// are prose, whose order says nothing, so they do not count.
    pub fn in_phrase(words: impl Iterator<Item = Option<Name>>) -> Self {
        let (mut names, mut other_words) = (Self::default(), 0);
        for word in words {
            match word {
                Some(name) => names.add(name),
                None => other_words += 1,
            }
        }
        if names.count() > 1 && other_words > names.count() {
            return Self::default();
        }
        names.are_among_words = names.count() > 0 && other_words > 0;
        names
    }

    fn add(&mut self, name: Name) {
        if !self.as_slice().contains(&name) {
            self.names[self.count()] = name;
            self.count += 1;
        }
    }

    pub fn count(self) -> usize {
        self.count.into()
    }

    pub fn sizes(self) -> usize {
        self.as_slice().iter().filter(|name| !name.is_time()).count()
    }

    fn as_slice(&self) -> &[Name] {
        &self.names[..self.count()]
    }
}

/// What the names say about a value, if it turns out to be a time.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Role {
    #[default]
    Unnamed,
    /// It stands in a list of this time.
    Listed(Name),
    /// It is this time, on a line such as `S=3 T=11`.
    Labelled(Name),
    /// It stands in pairs that start with this time.
    Paired(Name),
}

impl Role {
    pub fn is_in_list(self) -> bool {
        matches!(self, Self::Listed(_))
    }

    /// The time that it is by name, and not by its place in a pair.
    pub fn name(self) -> Option<Name> {
        match self {
            Self::Listed(name) | Self::Labelled(name) => Some(name),
            Self::Unnamed | Self::Paired(_) => None,
        }
    }
}

/// How surely the name of a size is meant for its value, the surest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Naming {
    /// The label or heading has nothing but names, as `K=2` has.
    Sure,
    /// It has other words too, as `keys (K): 2` has, but also the title `Problem K`.
    AmongWords,
    /// The name came before a label that the value has too: `subtask: 1` below `Problem K`.
    OverItsLabel,
}

impl Naming {
    pub const ALL: [Self; 3] = [Self::Sure, Self::AmongWords, Self::OverItsLabel];
}

pub(super) struct Dealt {
    pub size: Option<Name>,
    pub role: Role,
}

/// Deals the names of each label and heading to the values after it.
#[derive(Default)]
pub(super) struct Dealer {
    /// Names that include a size. Each goes to one value.
    waiting: Names,
    /// How many of them have gone.
    dealt: usize,
    /// A time that was named alone. It goes to every value up to the next label or heading.
    list: Option<Name>,
    /// The last word on the order within pairs.
    pairs: Role,
}

impl Dealer {
    pub fn announce(&mut self, names: Names) {
        if names.sizes() > 0 {
            self.waiting = names;
            self.dealt = 0;
        }
        self.list = None;
        let mut times = names.as_slice().iter().copied().filter(|name| name.is_time());
        match (times.next(), times.next()) {
            (Some(first), Some(_)) => self.pairs = Role::Paired(first),
            (only, _) => self.list = only,
        }
    }

    /// Whether a line of so many values takes the names that wait from the heading above it.
    ///
    /// ```text
    /// N M K        N M K     Problem K
    /// Group: 1     4         4 20 2
    /// 4 20 2       20
    ///              2
    /// ```
    ///
    /// On the left, `Group: 1` has too few values and may be a title, so the names wait for the next
    /// line. In the middle, `4` has too few as well, but a plain line is never a title, so it takes
    /// the N. On the right, one name cannot be meant for three values, so the K is dropped.
    pub fn offer(&mut self, values: usize, is_plain: bool) -> bool {
        if self.waiting.count() == self.dealt {
            return false;
        }
        if self.dealt == 0 && self.waiting.sizes() < values.min(3) {
            self.waiting = Names::default();
        }
        is_plain || self.dealt > 0 || values >= self.waiting.sizes()
    }

    /// How sure the name is that was dealt last. It went to a value right after `label`, if any.
    pub fn naming(&self, label: Option<Names>) -> Naming {
        if label.is_some_and(|names| names.sizes() == 0) {
            Naming::OverItsLabel
        } else if self.waiting.are_among_words {
            Naming::AmongWords
        } else {
            Naming::Sure
        }
    }

    /// What the names say about the next value, if it may take one that waits.
    pub fn deal(&mut self, takes_waiting: bool) -> Dealt {
        let waiting = self.waiting.as_slice().get(self.dealt).filter(|_| takes_waiting);
        let Some(&name) = waiting else {
            return Dealt { size: None, role: self.list.map_or(self.pairs, Role::Listed) };
        };
        self.dealt += 1;
        match name.is_time() {
            true => Dealt { size: None, role: Role::Labelled(name) },
            false => Dealt { size: Some(name), role: self.pairs },
        }
    }

    /// Takes the roles of one line. If its times come in pairs, as in `S=3 T=11`, they start no
    /// lists.
    pub fn settle_pairs(&mut self, roles: &mut [Role]) {
        let mut times = roles.iter().filter(|role| role.is_in_list());
        let mut has_pair = false;
        while let (Some(first), Some(second)) = (times.next(), times.next()) {
            if first == second {
                return;
            }
            has_pair = true;
        }
        if !has_pair {
            return;
        }
        for role in roles {
            if let Role::Listed(name) = *role {
                *role = Role::Labelled(name);
            }
        }
        self.list = None;
    }

    /// Takes the roles of one line, and leaves no list in it or after it.
    pub fn end_lists(&mut self, roles: &mut [Role]) {
        self.list = None;
        for role in roles.iter_mut().filter(|role| role.is_in_list()) {
            *role = self.pairs;
        }
    }
}
