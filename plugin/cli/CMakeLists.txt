# The hanwa command. All but its argument parsing is a library, so that tests can call the parts.
find_package(CLI11 REQUIRED)
find_package(LibXml2 REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(md4c REQUIRED IMPORTED_TARGET md4c-html)

add_library(hanwa_commands STATIC
  analyze.cc
  config_arguments.cc
  delete.cc
  dict.cc
  explain.cc
  index.cc
  info.cc
  reindex.cc
  search.cc
  searcher.cc
  documents/candidates.cc
  documents/document_maker.cc
  documents/field_values.cc
  documents/hocr_reader.cc
  documents/html_parser.cc
  documents/input_files.cc
  documents/json_reader.cc
  documents/page_reader.cc
  documents/readers.cc
  documents/record.cc
  documents/table_reader.cc
  formats/all_analyses_format.cc
  formats/dot_format.cc
  formats/terms_format.cc
  formats/token_formats.cc
  io/byte_input.cc
  io/output.cc
  io/progress.cc
  io/text_input.cc
  writing/database_writer.cc
  writing/shard_writer.cc
  writing/source_file.cc
  writing/workspace.cc)
target_include_directories(hanwa_commands PUBLIC .)
target_link_libraries(hanwa_commands PUBLIC hanwa_plugin hanwa_dicts Threads::Threads
  PRIVATE LibXml2::LibXml2 PkgConfig::md4c ZLIB::ZLIB)

add_executable(hanwa_command main.cc short_items.cc)
set_target_properties(hanwa_command PROPERTIES OUTPUT_NAME hanwa)
target_compile_definitions(hanwa_command PRIVATE HANWA_VERSION="${PROJECT_VERSION}")
target_link_libraries(hanwa_command PRIVATE hanwa_commands CLI11::CLI11 ZLIB::ZLIB)
# Xapian's writer spends a fifth of its time in the allocator. Sanitizers bring their own.
find_library(HANWA_MIMALLOC mimalloc)
if(HANWA_MIMALLOC AND NOT HANWA_SANITIZED)
  target_link_libraries(hanwa_command PRIVATE ${HANWA_MIMALLOC})
endif()
