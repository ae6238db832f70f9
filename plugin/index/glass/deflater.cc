// Compresses the long entries of the docdata and termlist tables.
#include "index/glass/deflater.h"

#include <libdeflate.h>

namespace hanwa::glass {

void Deflater::Free::operator()(libdeflate_compressor* compressor) const {
  libdeflate_free_compressor(compressor);
}

void Deflater::add(TableWriter& table, std::string_view key, std::string_view tag) {
  // Each stream needs its own Huffman codes, which take a paragraph long to make and save little.
  constexpr std::size_t kLeastDeflatedBytes = 2048;
  constexpr int kFastestLevel = 1;
  if (tag.size() < kLeastDeflatedBytes) return table.add(key, tag);
  if (!compressor_) compressor_.reset(libdeflate_alloc_compressor(kFastestLevel));
  if (!compressor_) throw std::bad_alloc();
  if (deflated_.size() < tag.size()) deflated_.resize(tag.size());
  const std::size_t size = libdeflate_deflate_compress(compressor_.get(), tag.data(), tag.size(),
                                                       deflated_.data(), tag.size() - 1);
  if (size == 0) return table.add(key, tag);
  table.add(key, {deflated_.data(), size}, kCompressed);
}

}  // namespace hanwa::glass
