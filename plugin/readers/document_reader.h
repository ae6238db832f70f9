// Reads office files, PDF and mail through the reader programs, and others through converters.
#pragma once

#include <hanwa/converters.h>

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "readers/readers.h"

namespace hanwa {

/// The messages of an mbox count from 1; 0 stands for the whole file. It must not throw `Error`.
struct DocumentSink {
  /// `faults` name the parts that the record lacks.
  std::function<void(std::size_t number, std::string json, std::vector<std::string> faults)> add;
  std::function<void(std::size_t number, const std::string& message)> fault;
  std::function<void(const std::string& kind)> pass_over;
  std::function<void()> on_wait;
};

/// `encoding` is that of a converter's output if it is not UTF-8; it is detected if empty. Throws
/// `Error` only for the file's bytes; what a program makes of them goes to `sink`.
void read_documents(const std::string& path, InputFormat format,
                    std::span<const Converter> converters, const std::string& encoding,
                    const DocumentSink& sink);

}  // namespace hanwa
