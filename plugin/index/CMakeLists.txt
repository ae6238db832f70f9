target_sources(hanwa_plugin PRIVATE
  database_writer.cc
  document_maker.cc
  shard_writer.cc
  source_file.cc
  workspace.cc)
