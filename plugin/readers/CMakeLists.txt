target_sources(hanwa_plugin PRIVATE
  byte_input.cc
  child_process.cc
  document_formats.cc
  document_reader.cc
  front_matter.cc
  hocr_reader.cc
  hocr_spacing.cc
  html_parser.cc
  html_reader.cc
  html_references.cc
  input_files.cc
  json_reader.cc
  markdown_literals.cc
  markdown_reader.cc
  page.cc
  readers.cc
  table_reader.cc
  table_rows.cc
  temporary_file.cc
  text_input.cc)

find_package(ZLIB REQUIRED)
pkg_check_modules(markup REQUIRED IMPORTED_TARGET gumbo md4c yaml-0.1)
add_library(hanwa_reader_libraries INTERFACE)
target_link_libraries(hanwa_reader_libraries INTERFACE PkgConfig::markup ZLIB::ZLIB)

add_subdirectory(programs)
