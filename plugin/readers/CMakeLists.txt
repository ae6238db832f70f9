target_sources(hanwa_plugin PRIVATE
  byte_input.cc
  hocr_reader.cc
  html_parser.cc
  input_files.cc
  json_reader.cc
  page_reader.cc
  readers.cc
  table_reader.cc
  text_input.cc)

find_package(LibXml2 REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(md4c REQUIRED IMPORTED_TARGET md4c-html)
add_library(hanwa_reader_libraries INTERFACE)
target_link_libraries(hanwa_reader_libraries INTERFACE LibXml2::LibXml2 PkgConfig::md4c ZLIB::ZLIB)
