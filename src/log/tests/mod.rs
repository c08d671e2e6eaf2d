mod altered;
mod files;
mod formats;
#[cfg(unix)]
mod meddling;
mod reference;
