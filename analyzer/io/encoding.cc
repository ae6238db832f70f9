// Reads a Korean or Japanese file as UTF-8, whichever encodings its lines are in.
#include "io/encoding.h"

#include <hanwa/error.h>

#include <algorithm>
#include <array>
#include <utility>

#include "io/charset_labels.h"
#include "text/fields.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

/// So much is read before a file's encoding is guessed, and before a long line is cut.
constexpr std::size_t kAmpleBytes = 1 << 16;
constexpr std::size_t kFileExcerptBytes = 2048;
constexpr std::size_t kLineExcerptBytes = 256;
constexpr std::size_t kGlanceBytes = 48;

/// The lead by which one decoding is believed over the next, and over that of the lines before.
constexpr double kClearLeadBits = 4;
constexpr double kHabitBits = 24;

/// Prose takes 5 to 7 bits a character, a list of names 9, and a wrong decoding 11 or more.
constexpr double kFluentBitsPerChar = 8.5;
constexpr double kNonsenseBitsPerChar = 12;
constexpr std::size_t kFewestCharsOfNonsense = 20;

constexpr std::string_view kRemedy = "; name its encoding with --encoding, or save it as UTF-8";

bool is_ascii(std::string_view bytes) {
  return std::ranges::none_of(bytes, [](char byte) { return (byte & 0x80) != 0; });
}

bool is_utf8(std::string_view bytes, Ending ending = Ending::closed) {
  const std::size_t invalid = find_invalid_utf8(bytes);
  return invalid == kNowhere ||
         (ending == Ending::open && invalid == char_boundary(bytes, bytes.size() - 1));
}

/// Other encodings pass for UTF-8 by chance, but hardly for three of its longer characters.
bool has_long_chars(std::string_view utf8) {
  return std::ranges::count_if(utf8, [](char byte) { return (byte & 0xE0) == 0xE0; }) >= 3;
}

/// A short text may have one strange character more, or a few bad ones.
bool is_nonsense(const Decoding& decoding) {
  const auto count = static_cast<double>(decoding.char_count);
  return (decoding.fault_count == 0 || decoding.char_count >= kFewestCharsOfNonsense) &&
         decoding.bits_per_char * count > kNonsenseBitsPerChar * (count + 1);
}

/// Also fills `excerpt` from the lines that are not UTF-8.
bool is_mostly_utf8(std::string_view lines, std::string& excerpt) {
  std::ptrdiff_t lead = 0;
  for (const std::string_view line : split_lines(lines)) {
    if (is_utf8(line)) {
      lead += has_long_chars(line) ? 1 : 0;
    } else {
      --lead;
      append_excerpt(excerpt, std::string(line) + '\n', kFileExcerptBytes);
    }
  }
  return lead >= 0;
}

bool is_fluent(const Decoding& decoding) {
  return decoding.char_count > 3 && decoding.fault_count == 0 &&
         decoding.bits_per_char < kFluentBitsPerChar;
}

/// The encoding of the first fluent line, if most of `lines` are fluent in one encoding or another.
std::string_view first_of_mixed(Detector& detector, const std::vector<std::string_view>& lines) {
  std::vector<std::string_view> charsets;
  for (const std::string_view line : lines) {
    const Decoding best = detector.rank(line)[0];
    if (is_fluent(best)) charsets.push_back(best.charset);
  }
  return 2 * charsets.size() > lines.size() ? charsets[0] : "";
}

/// Without a mark, UTF-16 shows by the zero bytes of its ASCII, which fall on one side.
std::string_view utf16_order_of(std::string_view sample) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < sample.size(); ++at) zeros[at % 2] += sample[at] == '\0' ? 1 : 0;
  const bool is_little = zeros[1] > zeros[0];
  if (std::max(zeros[0], zeros[1]) <= 2 * std::min(zeros[0], zeros[1])) return {};
  const bool has_wide_lines =
      sample.find('\n') == kNowhere || sample.find({is_little ? "\n\0" : "\0\n", 2}) != kNowhere;
  if (!has_wide_lines || ((zeros[0] + zeros[1]) * 8 < sample.size() && is_utf8(sample))) return {};
  return is_little ? "UTF-16LE" : "UTF-16BE";
}

/// One of `kLegacyCharsets`, or empty.
std::string_view as_legacy(std::string_view charset) {
  const auto* found = std::ranges::find(kLegacyCharsets, charset);
  return found == kLegacyCharsets.end() ? "" : *found;
}

}  // namespace

FileDecoder::FileDecoder(std::string file_name, std::string_view given, LanguageJudge judge)
    : file_name_(std::move(file_name)), given_(charset_of_label(given)), judge_(std::move(judge)) {}

void FileDecoder::decode(std::string_view bytes, Ending ending, std::string& text) {
  pending_ += bytes;
  if (is_at_start_ && !whole_file_) {
    if (pending_.size() < 4 && ending == Ending::open && !pending_.ends_with('\n')) return;
    settle_by_start();
  }
  std::string_view lines = pending_;
  if (ending == Ending::open && !whole_file_) {
    const std::size_t size = lines.find_last_of("\r\n") + 1;
    if (size > 0 || lines.size() < kAmpleBytes) lines = lines.substr(0, size);
  }
  const bool is_cut = ending == Ending::open && !lines.ends_with('\n') && !lines.ends_with('\r');
  if (file_charset_.empty() && !whole_file_ && !settle(lines, ending)) return;
  pending_.erase(0, whole_file_
                        ? convert(*whole_file_, pending_, ending, text)
                        : decode_lines(lines, is_cut ? Ending::open : Ending::closed, text));
}

/// Heeds a byte-order mark, and the zero bytes of UTF-16.
void FileDecoder::settle_by_start() {
  std::string_view charset = charset_of_mark(pending_);
  if (charset.empty() && pending_.find('\0') != kNowhere)
    charset = given_.starts_with("UTF-") && given_ != kUtf8 ? given_ : utf16_order_of(pending_);
  if (charset == kUtf8) {
    file_charset_ = kUtf8;
  } else if (!charset.empty()) {
    whole_file_.emplace(charset, file_name_);
  }
}

/// Finds the file's encoding, if `lines` tell anything. False if more bytes are needed for that.
bool FileDecoder::settle(std::string_view lines, Ending ending) {
  const std::string& named = given_.empty() ? declared_ : given_;
  const bool is_other =
      !named.empty() && named != kUtf8 && named != kIso2022Jp && as_legacy(named).empty();
  if (is_ascii(lines)) {
    if (is_other && lines.find('\x1B') != kNowhere) whole_file_.emplace(named, file_name_);
    return true;
  }
  if (named == kUtf8 || is_utf8(lines, ending)) {
    file_charset_ = kUtf8;
    return true;
  }
  if (ending == Ending::open && pending_.size() < kAmpleBytes && given_.empty()) return false;

  std::string excerpt;
  if (is_mostly_utf8(lines, excerpt)) {
    file_charset_ = kUtf8;
    return true;
  }
  if (!is_other) {
    file_charset_ = as_legacy(named);
    if (file_charset_.empty()) file_charset_ = charset_of_file(excerpt);
    return true;
  }
  // Editors write ISO-8859-1 into pages of any language.
  if (given_.empty() && named == kWindows1252) {
    const Decoding best = detector().rank(excerpt)[0];
    if (is_fluent(best)) file_charset_ = best.charset;
  }
  if (file_charset_.empty()) whole_file_.emplace(named, file_name_);
  return true;
}

std::string_view FileDecoder::charset_of_file(std::string_view excerpt) {
  const std::vector<Decoding> ranked = detector().rank(excerpt);
  const Decoding& best = ranked[0];
  if (is_nonsense(best)) {
    const std::string_view mixed = first_of_mixed(detector(), split_lines(excerpt));
    if (!mixed.empty()) return mixed;
    throw Error(file_name_ +
                ": the text is not UTF-8, and is binary or in an encoding that cannot be told" +
                std::string(kRemedy));
  }
  if (ranked[1].bits - best.bits >= kClearLeadBits) return best.charset;
  // Damaged UTF-8 is reported line by line.
  if (best.fault_count > 0 || (ranked[1].charset == kUtf8 && best.char_count < 2)) return kUtf8;
  throw Error(file_name_ + ": the text may be " + std::string(best.charset) + " or " +
              std::string(ranked[1].charset) + std::string(kRemedy));
}

std::size_t FileDecoder::decode_lines(std::string_view lines, Ending ending, std::string& text) {
  const bool expects_utf8 = file_charset_.empty() || file_charset_ == kUtf8;
  if (expects_utf8 && open_line_ == nullptr && lines.find('\x1B') == kNowhere && is_utf8(lines)) {
    append(lines, text);
    return lines.size();
  }
  if (ending == Ending::open) return decode_line(lines, ending, text);
  for (std::string_view rest = lines; !rest.empty();) {
    const auto* end = std::ranges::find_if(rest, [](char c) { return c == '\n' || c == '\r'; });
    const std::size_t size = static_cast<std::size_t>(end - rest.begin()) + 1;
    rest.remove_prefix(decode_line(rest.substr(0, size), ending, text));
  }
  return lines.size();
}

std::size_t FileDecoder::decode_line(std::string_view line, Ending ending, std::string& text) {
  if (Decoder* jis = open_line_ != nullptr ? open_line_ : jis_decoder_for(line)) {
    open_line_ = ending == Ending::open ? jis : nullptr;
    return convert(*jis, line, ending, text);
  }
  const bool is_valid = is_utf8(line, ending);
  if (is_valid && (file_charset_ == kUtf8 || is_ascii(line) || has_long_chars(line)))
    return convert(detector().decoder(kUtf8), line, ending, text);
  return convert(detector().decoder(charset_of_line(line)), line, ending, text);
}

/// Null unless `line` has the escapes of ISO-2022-JP.
Decoder* FileDecoder::jis_decoder_for(std::string_view line) {
  const auto has = [&](std::string_view escape) { return line.find(escape) != kNowhere; };
  if ((!has("\x1B$") && !has("\x1B(I") && !has("\x1B(J")) || !is_ascii(line)) return nullptr;
  const bool is_extended = has("\x1B$(O") || has("\x1B$(P") || has("\x1B$(Q");
  const std::string_view charset = is_extended ? "ISO-2022-JP-3" : kIso2022Jp;
  if (!jis_ || jis_->charset() != charset) jis_.emplace(charset, file_name_);
  return &*jis_;
}

/// For a line that is not plainly UTF-8.
std::string_view FileDecoder::charset_of_line(std::string_view line) {
  if (file_charset_ != kUtf8) legacy_charset_ = file_charset_;
  if (!as_legacy(given_).empty()) legacy_charset_ = as_legacy(given_);
  const bool is_valid = is_utf8(line);
  std::string excerpt;
  if (!legacy_charset_.empty() && !is_valid && file_charset_ != kUtf8) {
    append_excerpt(excerpt, line, given_.empty() ? kGlanceBytes : kLineExcerptBytes);
    const Decoding expected = detector().rate(excerpt, legacy_charset_);
    const bool fits = expected.bits < kFluentBitsPerChar * static_cast<double>(excerpt.size()) / 2;
    if (expected.fault_count == 0 && (fits || !given_.empty())) return legacy_charset_;
    excerpt.clear();
  }
  append_excerpt(excerpt, line, kLineExcerptBytes);
  std::vector<Decoding> ranked = detector().rank(excerpt);
  // 첫 in EUC-KR is also ù in UTF-8, but such chances are rare for characters of three bytes.
  const bool expects_utf8 = file_charset_ == kUtf8
                                ? !legacy_charset_.empty()
                                : is_valid && std::ranges::any_of(to_utf32(line), is_cjk);
  for (Decoding& decoding : ranked) {
    if (decoding.charset == kUtf8 ? expects_utf8 : decoding.charset == legacy_charset_)
      decoding.bits -= kHabitBits;
  }
  std::ranges::stable_sort(ranked, {}, &Decoding::bits);
  const Decoding& best = ranked[0];
  if (best.charset == file_charset_) return file_charset_;
  if (best.fault_count == 0 && !is_nonsense(best) &&
      (ranked[1].bits - best.bits >= kClearLeadBits || best.charset == kUtf8)) {
    if (best.charset != kUtf8) legacy_charset_ = best.charset;
    return best.charset;
  }
  if (file_charset_ != kUtf8)
    add_fault("the line does not seem to be " + std::string(file_charset_) + " like the rest");
  return file_charset_;
}

std::size_t FileDecoder::convert(Decoder& decoder, std::string_view bytes, Ending ending,
                                 std::string& text) {
  converted_.text.clear();
  converted_.faults.clear();
  const std::size_t taken = decoder.decode(bytes, ending, converted_);
  const std::string_view read = converted_.text;
  std::size_t done = 0;
  for (const std::size_t fault : converted_.faults) {
    append(read.substr(done, fault - done), text);
    done = fault;
    if (faulty_line_ != line_)
      add_fault("the line has bytes that are not valid " + decoder.charset());
  }
  append(read.substr(done), text);
  return taken;
}

void FileDecoder::append(std::string_view part, std::string& text) {
  if (part.empty()) return;
  if (std::exchange(is_at_start_, false) && part.starts_with(kUtf8Mark))
    part.remove_prefix(kUtf8Mark.size());
  // A line ends at a CR, and at an LF that follows none.
  for (std::size_t at = 0; (at = part.find('\r', at)) != kNowhere; ++at) ++line_;
  for (std::size_t at = 0; (at = part.find('\n', at)) != kNowhere; ++at)
    line_ += (at == 0 ? follows_cr_ : part[at - 1] == '\r') ? 0 : 1;
  follows_cr_ = part.ends_with('\r');
  text += part;
}

void FileDecoder::add_fault(std::string message) {
  if (std::exchange(faulty_line_, line_) != line_) faults_.push_back({line_, std::move(message)});
}

std::vector<EncodingFault> FileDecoder::take_faults() { return std::exchange(faults_, {}); }

Detector& FileDecoder::detector() { return detector_ ? *detector_ : detector_.emplace(judge_); }

std::string decode_file(std::string_view bytes, std::string_view given,
                        const std::string& file_name, LanguageJudge judge) {
  FileDecoder decoder(file_name, given, std::move(judge));
  std::string text;
  decoder.decode(bytes, Ending::closed, text);
  if (text.find('\0') != std::string::npos)
    throw Error(file_name + ": the file is binary, not text");
  std::vector<std::string> messages;
  for (const auto& [line, message] : decoder.take_faults())
    messages.push_back(file_name + ":" + std::to_string(line).append(": ").append(message));
  if (!messages.empty()) throw Error(join(messages, "\n"));
  return text;
}

}  // namespace hanwa
