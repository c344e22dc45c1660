#pragma once

// What a program prints about itself.
namespace phorc::cli {

void print_version();
void print_modules();
void print_configuration_files();

}  // namespace phorc::cli
