# libhanwa-preload.so defines methods of Xapian's classes, and is found before Xapian's library.
add_library(hanwa_preload SHARED
  documents.cc
  environment.cc
  generator_methods.cc
  next_definition.cc
  parser_methods.cc
  snippets.cc
  twins.cc
  visible_terms.cc
  xapian_check.cc)
add_library(hanwa::preload ALIAS hanwa_preload)
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(hanwa_preload PROPERTIES OUTPUT_NAME hanwa-preload EXPORT_NAME preload
  LINK_DEPENDS ${exports})
# With the last option, the address of a method that is defined here is that of this definition.
target_link_options(hanwa_preload PRIVATE
  LINKER:--version-script=${exports} LINKER:--as-needed LINKER:-Bsymbolic-functions)
target_link_libraries(hanwa_preload PRIVATE hanwa_plugin INTERFACE PkgConfig::HanwaXapian)
add_dependencies(hanwa_preload hanwa_dictionaries)
