// Zip archives and OLE files, made from their parts.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace hanwa::test {

/// Bytes by name.
using Parts = std::map<std::string, std::string>;

std::string little_endian(std::uint64_t value, std::size_t byte_count);

/// Raw DEFLATE, as in zip and HWP.
std::string deflated(std::string_view bytes);

std::string zip_of(const Parts& parts);

/// `sections` go into the folder `BodyText`. All must fit in 60 KB.
std::string ole_of(const Parts& streams, const Parts& sections = {});

/// A DOCX whose body is `xml`.
std::string docx_of(const std::string& xml, Parts more = {});

}  // namespace hanwa::test
