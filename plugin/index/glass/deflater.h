// Compresses the long entries of the docdata and termlist tables.
#pragma once

#include <memory>
#include <vector>

#include "index/glass/table_writer.h"

struct libdeflate_compressor;

namespace hanwa::glass {

class Deflater {
 public:
  /// Adds an entry to `table`, deflated if that is worth the time.
  void add(TableWriter& table, std::string_view key, std::string_view tag);

 private:
  struct Free {
    void operator()(libdeflate_compressor* compressor) const;
  };

  std::unique_ptr<libdeflate_compressor, Free> compressor_;
  std::vector<char> deflated_;
};

}  // namespace hanwa::glass
