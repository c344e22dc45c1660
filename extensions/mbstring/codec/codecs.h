#pragma once

#include "extensions/mbstring/codec/encoding.h"

namespace phorc::mb {

// unicode_forms.cpp
extern const Codec kAsciiCodec, kLatin1Codec;
extern const Codec kUcs2Codec, kUcs2BeCodec, kUcs2LeCodec, kUcs4Codec, kUcs4BeCodec, kUcs4LeCodec;
extern const Codec kUtf16Codec, kUtf16BeCodec, kUtf16LeCodec, kUtf32Codec, kUtf32BeCodec, kUtf32LeCodec;

// utf7.cpp
extern const Codec kUtf7Codec, kUtf7ImapCodec;

// transfer.cpp
extern const Codec kBase64Codec, kUuencodeCodec, kHtmlEntitiesCodec, kQuotedPrintableCodec;

// single_byte.cpp
extern const Codec kSingleByteCodec;

// japanese.cpp
extern const Codec kEucJpCodec, kEucJpWinCodec, kEucJp2004Codec, kCp51932Codec;
extern const Codec kShiftJisCodec, kShiftJisWinCodec, kShiftJis2004Codec, kShiftJisMacCodec, kCp932Codec;

// mobile.cpp
extern const Codec kShiftJisDocomoCodec, kShiftJisKddiCodec, kShiftJisSoftbankCodec;
extern const Codec kUtf8DocomoCodec, kUtf8KddiACodec, kUtf8KddiBCodec, kUtf8SoftbankCodec;

// iso2022_jp.cpp
extern const Codec kJisCodec, kIso2022JpCodec, kIso2022JpMsCodec, kIso2022Jp2004Codec, kIso2022JpKddiCodec;
extern const Codec kCp50220Codec, kCp50221Codec, kCp50222Codec;

// chinese.cpp
extern const Codec kEucCnCodec, kCp936Codec, kGb18030Codec, kHzCodec, kEucTwCodec, kBig5Codec, kCp950Codec;

// korean.cpp
extern const Codec kEucKrCodec, kUhcCodec, kIso2022KrCodec;

}  // namespace phorc::mb
