mod altered;
mod files;
mod formats;
mod reference;
