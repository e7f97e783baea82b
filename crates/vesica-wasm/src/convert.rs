//! Values and their types, to and from JavaScript.

use serde::{Serialize, de::DeserializeOwned};
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::JsValue;

/// Repeats the types that tsify declares, because the linker drops a dependency's declarations
/// along with any of its object files that it has no other use for.
macro_rules! declare {
    ($home:ident: $($name:ident),*) => {$(
        #[wasm_bindgen(typescript_custom_section)]
        const _: &str = <$home::$name as tsify::Tsify>::DECL;
    )*};
}
pub(crate) use declare;

pub(crate) fn read<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

pub(crate) fn write(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&Serializer::new().serialize_missing_as_null(true))?)
}
