//! Groups of parameters, as typed structs that can be read from a link and written back.

use crate::Result;

/// Names and values, in the order that a URL lists them.
pub(crate) type Params = Vec<(String, String)>;

/// New values, in the order that they were given. `None` puts a parameter back to its default.
pub(crate) type Changes = Vec<(String, Option<String>)>;

/// A group of parameters. [`parameters!`] implements this.
pub(crate) trait Parameters: Clone + Default {
    /// Each name with the text of its default.
    fn defaults() -> Vec<(&'static str, &'static str)>;

    /// Ignores a name that is not in this group.
    fn assign(&mut self, name: &str, text: &str) -> Result<()>;

    /// Every parameter with its value.
    fn written(&self) -> Params;
}

/// For a view that has no parameters of its own.
impl Parameters for () {
    fn defaults() -> Vec<(&'static str, &'static str)> {
        Vec::new()
    }

    fn assign(&mut self, _: &str, _: &str) -> Result<()> {
        Ok(())
    }

    fn written(&self) -> Params {
        Params::new()
    }
}

/// Declares a group of parameters, each once: its name in URLs, its type and its default.
macro_rules! parameters {
    ($(#[$about:meta])* $group:ident { $($(#[$doc:meta])* $name:ident: $type:ty = $default:literal,)+ }) => {
        $(#[$about])*
        #[derive(Clone, Debug)]
        pub(crate) struct $group {
            $($(#[$doc])* pub $name: $type,)+
        }

        impl Default for $group {
            fn default() -> Self {
                Self { $($name: $crate::page::scene::Param::read($default).expect("the defaults parse")),+ }
            }
        }

        impl $crate::page::scene::Parameters for $group {
            fn defaults() -> Vec<(&'static str, &'static str)> {
                vec![$((stringify!($name), $default)),+]
            }

            fn assign(&mut self, name: &str, text: &str) -> $crate::Result<()> {
                match name {
                    $(stringify!($name) => self.$name = $crate::page::scene::Param::read(text)?,)+
                    _ => {}
                }
                Ok(())
            }

            fn written(&self) -> $crate::page::scene::Params {
                vec![$((stringify!($name).to_owned(), $crate::page::scene::Param::write(&self.$name))),+]
            }
        }
    };
}
pub(crate) use parameters;
