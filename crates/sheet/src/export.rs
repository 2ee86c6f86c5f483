/// A sheet as a script for another system, or the reason why there is none.
pub fn export(_source: &str, system: &str) -> Result<String, String> {
    Err(format!("Export to {system} is unsupported."))
}
