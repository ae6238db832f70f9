# The Python module. In the build tree it is importable from python/; pip makes a wheel of it.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

pybind11_add_module(hanwa_python NO_EXTRAS
  analyzer_bindings.cc
  collection_bindings.cc
  module.cc
  search_bindings.cc)
set_target_properties(hanwa_python PROPERTIES OUTPUT_NAME _hanwa
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python/hanwa)
target_link_libraries(hanwa_python PRIVATE hanwa_plugin)
# The bindings do next to no work, and compile much faster so.
target_compile_options(hanwa_python PRIVATE -O1)
target_compile_definitions(hanwa_python PRIVATE HANWA_VERSION="${PROJECT_VERSION}")
add_dependencies(hanwa_python hanwa_dictionaries hanwa_readers)
foreach(file __init__.py _hanwa.pyi _indexer.py _record.py _searcher.py py.typed)
  configure_file(hanwa/${file} ${PROJECT_BINARY_DIR}/python/hanwa/${file} COPYONLY)
endforeach()

install(TARGETS hanwa_python DESTINATION hanwa COMPONENT python EXCLUDE_FROM_ALL)
install(TARGETS hanwa_command DESTINATION hanwa/bin COMPONENT python EXCLUDE_FROM_ALL)
install(TARGETS hanwa_preload DESTINATION hanwa/lib COMPONENT python EXCLUDE_FROM_ALL)
install(DIRECTORY ${PROJECT_BINARY_DIR}/${HANWA_DATA_DIR}/ DESTINATION hanwa/${HANWA_DATA_DIR}
  COMPONENT python EXCLUDE_FROM_ALL)
