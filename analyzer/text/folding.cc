// Character-for-character folding of case and old kanji forms.
#include "text/folding.h"

#include <array>
#include <cstdint>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

/// Each old or variant form, then the form in use today, then a space.
constexpr std::u32string_view kOldAndNew =
    U"乘乗 亂乱 亙亘 亞亜 佛仏 來来 倂併 假仮 傳伝 僞偽 價価 儉倹 兒児 內内 兩両 册冊 剩剰 劍剣 "
    U"劑剤 勞労 勳勲 勵励 勸勧 區区 卷巻 卽即 參参 吳呉 單単 嚴厳 囑嘱 圈圏 國国 圍囲 圓円 圖図 "
    U"團団 堯尭 增増 墮堕 壓圧 壘塁 壞壊 壤壌 壯壮 壹壱 壽寿 奧奥 奬奨 姬姫 娛娯 孃嬢 學学 寢寝 "
    U"實実 寫写 寬寛 寶宝 將将 專専 對対 尙尚 屆届 屬属 峽峡 嶋島 嶽岳 巖巌 巢巣 帶帯 廢廃 廣広 "
    U"廳庁 强強 彈弾 彌弥 彥彦 徑径 從従 徵徴 德徳 恆恒 悅悦 惠恵 惡悪 惱悩 愼慎 慘惨 應応 懷懐 "
    U"戀恋 戰戦 戲戯 戶戸 戾戻 拂払 拔抜 拜拝 挾挟 插挿 揭掲 搖揺 搜捜 摑掴 擇択 擊撃 擔担 據拠 "
    U"擧挙 擴拡 攝摂 收収 效効 敍叙 敎教 敕勅 數数 斷断 旣既 晉晋 晚晩 晝昼 曆暦 曉暁 曾曽 會会 "
    U"條条 棧桟 榮栄 槇槙 槪概 樂楽 樓楼 樞枢 樣様 橫横 檢検 櫻桜 權権 歐欧 歡歓 步歩 歲歳 歷歴 "
    U"歸帰 殘残 殼殻 毆殴 每毎 氣気 沒没 涉渉 淚涙 淨浄 淸清 淺浅 渴渇 溪渓 溫温 滯滞 滿満 潛潜 "
    U"澁渋 澤沢 濕湿 濟済 濱浜 瀆涜 瀧滝 瀨瀬 灣湾 燈灯 燒焼 營営 爐炉 爭争 爲為 犧犠 狀状 狹狭 "
    U"獨独 獵猟 獸獣 獻献 瑤瑶 瓣弁 甁瓶 產産 畫画 當当 疊畳 瘦痩 癡痴 發発 盜盗 盡尽 眞真 硏研 "
    U"碎砕 祕秘 祿禄 禪禅 禮礼 禱祷 稅税 稱称 稻稲 穗穂 穩穏 穰穣 竊窃 竝並 粹粋 絕絶 絲糸 經経 "
    U"綠緑 緖緒 緣縁 縣県 縱縦 總総 繩縄 繪絵 繼継 續続 纖繊 缺欠 罐缶 聰聡 聲声 聽聴 肅粛 脫脱 "
    U"腦脳 膽胆 臟臓 臺台 與与 舊旧 舍舎 舖舗 艷艶 莊荘 莖茎 萠萌 萬万 薰薫 藏蔵 藝芸 藥薬 處処 "
    U"虛虚 號号 螢蛍 蟲虫 蠟蝋 蠶蚕 蠻蛮 衞衛 裝装 覺覚 覽覧 觀観 觸触 說説 謠謡 證証 譯訳 譽誉 "
    U"讀読 變変 讓譲 豐豊 豫予 貳弐 賣売 賴頼 贊賛 踐践 輕軽 轉転 辨弁 辭辞 辯弁 遙遥 遞逓 遲遅 "
    U"邉辺 邊辺 郞郎 鄕郷 醉酔 醫医 醬醤 釀醸 釋釈 銳鋭 錄録 錢銭 鍊錬 鎭鎮 鐵鉄 鑄鋳 鑛鉱 閱閲 "
    U"關関 陷陥 隨随 險険 隱隠 隸隷 雙双 雜雑 霸覇 靈霊 靑青 靜静 顏顔 顚顛 顯顕 飜翻 飮飲 餘余 "
    U"騷騒 驅駆 驗験 驛駅 髓髄 體体 髙高 髮髪 鬪闘 鷄鶏 鷗鴎 鹽塩 麥麦 麵麺 黃黄 黑黒 默黙 點点 "
    U"黨党 齊斉 齋斎 齒歯 齡齢 龍竜 龜亀 﨑崎 𠮷吉 ";

constexpr char32_t kFirstHan = 0x4E00;
constexpr char32_t kLastHan = 0x9FFF;

/// The list above as a table over the main Han block; 0 where a character has no newer form.
constexpr auto kNewForms = [] {
  std::array<char16_t, kLastHan - kFirstHan + 1> forms{};
  for (std::size_t i = 0; i < kOldAndNew.size(); i += 3) {
    if (in_range(kOldAndNew[i], kFirstHan, kLastHan)) {
      forms[kOldAndNew[i] - kFirstHan] = static_cast<char16_t>(kOldAndNew[i + 1]);
    }
  }
  return forms;
}();

char32_t new_form(char32_t han) {
  if (in_range(han, kFirstHan, kLastHan)) {
    const char32_t form = kNewForms[han - kFirstHan];
    return form != 0 ? form : han;
  }
  const std::size_t at = kOldAndNew.find(han);  // No new form lies outside the main block.
  return at == std::u32string_view::npos ? han : kOldAndNew[at + 1];
}

/// Shorter words keep their long vowel, which often tells them apart: カレー and カレ.
constexpr std::size_t kShortestWordToTrim = 4;

}  // namespace

char32_t Folding::fold(char32_t c) const {
  if (is_han(c)) return steps_.old_kanji ? new_form(c) : c;
  if (!steps_.letter_case || is_cjk(c)) return c;
  return static_cast<char32_t>(u_tolower(static_cast<UChar32>(c)));
}

std::u32string Folding::fold(std::u32string_view chars) const {
  std::u32string folded(chars);
  for (char32_t& c : folded) c = fold(c);
  return folded;
}

void Folding::append_term(std::string& out, std::u32string_view word) const {
  if (steps_.final_long_vowel && word.size() >= kShortestWordToTrim && word.back() == kLongVowel &&
      std::ranges::all_of(word.substr(word.size() - kShortestWordToTrim), is_katakana)) {
    word.remove_suffix(1);
  }
  for (const char32_t c : word) append_utf8(out, is_syllable(c) ? c : fold(c));
}

}  // namespace hanwa
