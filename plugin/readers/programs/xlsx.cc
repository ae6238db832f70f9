// Excel's XLSX: each cell is a paragraph, and a date is written as one.
#include <hanwa/error.h>

#include <array>
#include <charconv>
#include <chrono>
#include <cstdio>
#include <map>

#include "readers/programs/office_formats.h"
#include "readers/programs/reader_program.h"
#include "readers/programs/xml_text.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

constexpr auto kSheetRules = std::to_array<XmlRule>({
    {"si", XmlRole::paragraph},
    {"c", XmlRole::paragraph},
    {"comment", XmlRole::paragraph},
    {"t", XmlRole::text},
    {"v", XmlRole::text},
    {"rPh", XmlRole::hidden},
});

/// Excel writes a carriage return as `_x000D_`.
std::string without_escapes(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const bool is_shaped = text.size() >= 7 && text.starts_with("_x") && text[6] == '_';
    const int code = is_shaped ? parse_int(text.substr(2, 4), 16).value_or(0) : 0;
    if (code > 0) {
      append_utf8(plain, static_cast<char32_t>(code));
    } else {
      plain += text[0];
    }
    text.remove_prefix(code > 0 ? 7 : 1);
  }
  return plain;
}

/// Whether a format such as `yyyy"年"m"月"` shows a day or a year, outside of its quotes and
/// brackets.
bool shows_date(std::string_view code) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    const char c = to_lower(code[at]);
    if (c == 'y' || c == 'd') return true;
    if (c == '\\' || c == '_' || c == '*') ++at;
    if (c == '"' || c == '[') at = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
  }
  return false;
}

/// Reads the workbook's part and its styles, and writes the names of its sheets.
class Workbook : public XmlHandler {
 public:
  void open(const XmlElement& element) override {
    const std::string_view name = element.name();
    const int format = parse_int(element.attribute("numFmtId")).value_or(0);
    if (name == "sheet") write_frame(FrameKind::text, element.attribute("name"));
    if (name == "workbookPr") {
      const std::string_view value = element.attribute("date1904");
      counts_from_1904_ = value == "1" || value == "true";
    }
    if (name == "numFmt") is_date_by_format_[format] = shows_date(element.attribute("formatCode"));
    if (name == "cellXfs") is_date_by_style_.clear();  // Those before were of named styles.
    if (name == "xf") is_date_by_style_.push_back(is_date_format(format));
  }

  /// With the 15 digits that Excel shows, so that 0.30000000000000004 is 0.3.
  std::string number_as_shown(const std::string& stored, std::size_t style) const {
    using namespace std::chrono;
    constexpr double kDaysTo9999 = 2957003;
    double value = 0;
    if (std::from_chars(stored.data(), stored.data() + stored.size(), value).ec != std::errc())
      return stored;
    std::array<char, 32> shown{};
    if (style < is_date_by_style_.size() && is_date_by_style_[style] && value >= 1 &&
        value <= kDaysTo9999) {
      const sys_days start = counts_from_1904_ ? 1904y / 1 / 1 : 1899y / 12 / 30;
      const year_month_day date = start + days(static_cast<int>(value));
      std::snprintf(shown.data(), shown.size(), "%d-%02u-%02u", static_cast<int>(date.year()),
                    static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
    } else if (stored.find_first_not_of("0123456789") == std::string::npos) {
      return stored;  // An account's number may be longer.
    } else {
      std::snprintf(shown.data(), shown.size(), "%.15g", value);
    }
    return shown.data();
  }

 private:
  /// The built-in formats from 27 on are those of the East Asian editions.
  bool is_date_format(int format) const {
    const auto own = is_date_by_format_.find(format);
    if (own != is_date_by_format_.end()) return own->second;
    return (format >= 14 && format <= 17) || format == 22 || (format >= 27 && format <= 31) ||
           (format >= 34 && format <= 36) || (format >= 50 && format <= 58);
  }

  std::map<int, bool> is_date_by_format_;
  std::vector<bool> is_date_by_style_;
  bool counts_from_1904_ = false;
};

class Cells : public XmlText {
 public:
  Cells(const Workbook& workbook, const std::vector<std::string>& shared_strings)
      : XmlText(kSheetRules, [this](const std::string& value) { write_cell(value); }),
        workbook_(&workbook),
        shared_strings_(&shared_strings) {}

  void open(const XmlElement& element) override {
    if (element.name() == "c") {
      type_ = element.attribute("t");
      style_ = static_cast<std::size_t>(parse_int(element.attribute("s")).value_or(0));
    }
    if (element.name() == "comment") type_ = "str";
    XmlText::open(element);
  }

 private:
  void write_cell(const std::string& value) const {
    if (value.empty() || type_ == "b" || type_ == "e") return;
    if (type_.empty() || type_ == "n")
      return write_frame(FrameKind::text, workbook_->number_as_shown(value, style_));
    if (type_ != "s") return write_frame(FrameKind::text, without_escapes(value));
    const auto index = static_cast<std::size_t>(parse_int(trim(value)).value_or(-1));
    if (index >= shared_strings_->size())
      throw Error("the file is damaged: a cell names a string that is not there");
    write_frame(FrameKind::text, (*shared_strings_)[index]);
  }

  const Workbook* workbook_;
  const std::vector<std::string>* shared_strings_;
  std::string type_;
  std::size_t style_ = 0;
};

}  // namespace

void read_xlsx(ZippedXml& archive) {
  write_properties(archive, "docProps/core.xml");
  Workbook workbook;
  archive.parse("xl/workbook.xml", workbook);
  archive.parse("xl/styles.xml", workbook);

  std::vector<std::string> shared_strings;
  XmlText strings(kSheetRules, [&](const std::string& text) {
    shared_strings.push_back(without_escapes(text));
  });
  archive.parse("xl/sharedStrings.xml", strings);

  Cells cells(workbook, shared_strings);
  archive.parse("xl/worksheets/*.xml", cells);
  archive.parse("xl/comments*.xml", cells);
  write_drawings(archive);
}

}  // namespace hanwa
