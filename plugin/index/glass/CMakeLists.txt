target_sources(hanwa_plugin PRIVATE
  deflater.cc
  file.cc
  inverter.cc
  inverter_tables.cc
  merge.cc
  position_list.cc
  postlist_writer.cc
  table_cursor.cc
  table_writer.cc
  term_table.cc
  version_file.cc)

pkg_check_modules(libdeflate REQUIRED IMPORTED_TARGET GLOBAL libdeflate)
