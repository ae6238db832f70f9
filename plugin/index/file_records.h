// The records of one file, parsed and checked, each with its place.
#pragma once

#include <hanwa/converters.h>

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "database/parsed_record.h"
#include "database/source_file.h"

namespace hanwa {

struct FileRecord {
  ParsedRecord record;  ///< with an empty id if it has none of its own
  const std::string* file_name;
  std::string place;                      ///< follows the name, as in `:3`; empty for a whole file
  std::vector<std::string> value_faults;  ///< of values and parts that it is indexed without
  std::size_t bytes_read;                 ///< of the file, so far
};

struct FileRecordSink {
  std::function<void(FileRecord)> add;
  /// For what could not be read. The message names the file and the line.
  std::function<void(const std::string&)> fault;
  /// For a part of a document that holds nothing to read, such as an attached picture.
  std::function<void(const std::string& kind)> pass_over = [](const std::string&) {};
  /// Called now and then while another program is waited for.
  std::function<void()> on_wait = [] {};
};

/// Throws only what `sink` does.
void read_file_records(const std::string& path, const SourceFile::Settings& settings,
                       std::span<const Field> fields, const FileRecordSink& sink,
                       std::span<const Converter> converters = {});

}  // namespace hanwa
