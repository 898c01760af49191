//! Groups of parameters, as typed structs that can be read from a link and written back.

use detwalk::Result;

/// Names and values, in the order that a URL lists them.
pub(crate) type Params = Vec<(String, String)>;

/// New values, in the order that they were given. `None` puts a parameter back to its default.
pub(crate) type Changes = Vec<(String, Option<String>)>;

/// `params` with the `changes` made.
pub(crate) fn changed(params: &Params, changes: &Changes) -> Params {
    let mut params = params.clone();
    for (name, text) in changes {
        params.retain(|(old, _)| old != name);
        params.extend(text.clone().map(|text| (name.clone(), text)));
    }
    params
}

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
                Self { $($name: $crate::scene::Param::read($default).expect("the defaults parse")),+ }
            }
        }

        impl $crate::scene::Parameters for $group {
            fn defaults() -> Vec<(&'static str, &'static str)> {
                vec![$((stringify!($name), $default)),+]
            }

            fn assign(&mut self, name: &str, text: &str) -> detwalk::Result<()> {
                match name {
                    $(stringify!($name) => self.$name = $crate::scene::Param::read(text)?,)+
                    _ => {}
                }
                Ok(())
            }

            fn written(&self) -> $crate::scene::Params {
                vec![$((stringify!($name).to_owned(), $crate::scene::Param::write(&self.$name))),+]
            }
        }
    };
}
pub(crate) use parameters;
