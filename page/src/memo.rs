//! Remembering the last result of a costly computation.

use detwalk::Result;

#[derive(Debug)]
pub(crate) struct Memo<K, V>(Option<(K, Result<V>)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    pub fn holds(&self, key: &K) -> bool {
        self.0.as_ref().is_some_and(|(known, _)| known == key)
    }

    /// A refusal is remembered too: it may have taken as long as an answer.
    pub fn get(&mut self, key: K, compute: impl FnOnce() -> Result<V>) -> Result<&mut V> {
        self.0.take_if(|(known, _)| *known != key);
        let (_, value) = self.0.get_or_insert_with(|| (key, compute()));
        value.as_mut().map_err(|error| error.clone())
    }
}
