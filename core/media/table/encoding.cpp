#include "core/media/table/encoding.h"

#include "core/support/errors.h"
#include "core/support/releaser.h"

#include <QStringDecoder>

#include <glib.h>

namespace inlay {
namespace {

/// Delimiters and line ends are ASCII, so UTF-16 without a mark shows zeros in every other byte.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes) {
    const qsizetype sampled = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < sampled; ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (std::abs(zeros[0] - zeros[1]) * 8 <= sampled)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QByteArray fromCodePage(const QByteArray& bytes, const QString& encoding, const QString& file) {
    gsize size = 0;
    const std::unique_ptr<char, Releaser<g_free>> text(g_convert(
        bytes.constData(), bytes.size(), "UTF-8", encoding.toUtf8().constData(), nullptr, &size, nullptr));
    if (!text)
        throw InputError(
            file,
            QString("its text cannot be read as %1; save it as UTF-8, or name its encoding").arg(encoding));
    return {text.get(), static_cast<qsizetype>(size)};
}

} // namespace

QByteArray decodeText(const QByteArray& bytes, const QString& encoding, const QString& file,
                      QStringList& guesses) {
    auto unicode = QStringConverter::encodingForData(bytes);
    if (!unicode)
        unicode = unmarkedUtf16(bytes);
    QByteArray text = bytes;
    if (unicode == QStringConverter::Utf8)
        text = bytes.sliced(3);
    else if (unicode)
        text = QString(QStringDecoder(*unicode)(bytes)).toUtf8();

    // Some old programs pad a file, or mark its end.
    while (text.endsWith('\0') || text.endsWith('\x1a'))
        text.chop(1);
    if (text.contains('\0'))
        throw InputError(file, "it is not a table; save it as CSV or .xlsx");
    if (text.isValidUtf8())
        return text;
    if (encoding.isEmpty())
        guesses << "its text is not UTF-8, and was read as Windows-1252; if letters look wrong, choose its "
                   "encoding";
    return fromCodePage(text, encoding.isEmpty() ? "Windows-1252" : encoding, file);
}

} // namespace inlay
