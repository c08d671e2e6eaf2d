mod altered;
mod files;
mod reference;
