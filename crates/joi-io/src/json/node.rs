//! A JSON value with its place in the input. `serde_json` parses it, a level at a time.

use std::fmt;

use serde::Deserializer as _;
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;

use super::syntax;
use crate::report::{Span, Step};

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    /// A slice of `plain`.
    pub json: &'a str,
    /// The plain copy of the whole input.
    pub plain: &'a str,
    pub text: &'a str,
}

impl<'a> Node<'a> {
    pub fn at(self) -> Span {
        Span::of_part(self.json, self.plain)
    }

    /// Calls `each` with every value of an object and its key in quotes, or with every value of an
    /// array and no key. Fails on a fault in the syntax.
    pub fn for_each(self, mut each: impl FnMut(&'a str, Self)) -> Step<()> {
        let visitor = Children(|key, json| each(key, Self { json, ..self }));
        let parsed = Deserializer::from_str(self.json).deserialize_any(visitor);
        parsed.map_err(|error| syntax::explain(&error, self.at(), self.json, self.text))
    }
}

struct Children<F>(F);

impl<'a, F: FnMut(&'a str, &'a str)> Visitor<'a> for Children<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<(), A::Error> {
        while let Some((key, value)) = map.next_entry::<&RawValue, &RawValue>()? {
            self.0(key.get(), value.get());
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut values: A) -> Result<(), A::Error> {
        while let Some(value) = values.next_element::<&RawValue>()? {
            self.0("", value.get());
        }
        Ok(())
    }
}
