// A zip archive of XML parts, each of which is parsed as it is unpacked.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace hanwa {

/// Names are without their namespace, which differs between the editions of one format.
class XmlElement {
 public:
  XmlElement(const char* name, const char** attributes);

  std::string_view name() const { return name_; }

  /// Empty if there is none.
  std::string_view attribute(std::string_view name) const;

 private:
  std::string_view name_;
  const char** attributes_;
};

class XmlHandler {
 public:
  virtual ~XmlHandler() = default;

  virtual void open(const XmlElement& element) = 0;
  virtual void close(std::string_view /*name*/) {}
  virtual void add_text(std::string_view /*piece*/) {}
};

/// Each call throws `Error` for what is damaged, encrypted or past a limit.
class ZippedXml {
 public:
  explicit ZippedXml(int descriptor);

  /// Those that match `pattern` in any case, where `*` stands for any characters. They come in the
  /// order of their numbers.
  std::vector<std::string> parts(std::string_view pattern) const;

  /// Parses each of `parts(pattern)`.
  void parse(std::string_view pattern, XmlHandler& handler);

 private:
  void parse_part(const std::string& name, XmlHandler& handler);

  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::uint64_t packed_bytes_ = 0;
  std::uint64_t unpacked_bytes_ = 0;
};

}  // namespace hanwa
