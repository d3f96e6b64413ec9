#include "core/media/svg/images.h"

#include "core/document/embedded.h"
#include "core/media/bitmap/decode.h"
#include "core/media/sources.h"
#include "core/media/svg/inliner.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"
#include "core/support/limits.h"

#include <QDir>
#include <QUrl>

namespace inlay {
namespace {

/// Nothing unless the address is a data: URL.
QByteArray bytesIn(const QString& address) {
    if (!address.startsWith("data:", Qt::CaseInsensitive))
        return {};
    const qsizetype comma = address.indexOf(',');
    const QByteArray payload = QByteArray::fromPercentEncoding(address.sliced(comma + 1).toUtf8());
    return address.left(comma).endsWith(";base64") ? QByteArray::fromBase64(payload) : payload;
}

class ImageEmbedder {
public:
    ImageEmbedder(const QString& path, Sources& sources) : path_(path), sources_(sources) {}

    void embedBelow(XmlNode& node, int depth) {
        for (XmlNode& child : node.children)
            embedBelow(child, depth);
        if (node.name != "image" && node.name != "feImage")
            return;
        const QString address = node.href();
        if (address.isEmpty() || address.startsWith('#'))
            return;
        const QString file = fileAt(address);
        const QString url = dataUrlOf(file.isEmpty() ? bytesIn(address) : bytesOf(file), depth);
        if (url.isEmpty() && !file.isEmpty())
            sources_.reject(file);
        // A small file can name one large picture many times.
        if (bytes_ > limits::fileBytes || pixels_ > 2 * limits::bitmapPixels)
            throw InputError(path_, "the pictures in it are together past the limits for one file");
        node.removeAttribute("href");
        node.setAttribute("xlink:href", url);
        if (url.isEmpty())
            warnings_ << QString("its link \"%1\" is missing, unreadable or outside its folder")
                             .arg(address.left(80));
    }

    const QStringList& warnings() const { return warnings_; }

private:
    QString dataUrlOf(const QByteArray& bytes, int depth) {
        constexpr int deepestSvgInSvg = 2;
        try {
            bytes_ += bytes.size();
            if (const BitmapHeader header = inspectBitmap(bytes, path_); !header.format.isEmpty()) {
                pixels_ += std::int64_t{header.size.width()} * header.size.height();
                // librsvg would decode a picture whose header we could not read, at whatever size.
                return header.size.isEmpty() ? QString() : dataUrl("image/" + header.format, bytes);
            }
            if (bytes.isEmpty() || depth >= deepestSvgInSvg)
                return {};
            XmlNode inner = parseSvgXml(bytes, path_);
            embedBelow(inner, depth + 1);
            return dataUrl("image/svg+xml", InlineSvg(std::move(inner), path_).markup("s"));
        } catch (const InputError&) {
            return {};
        }
    }

    /// Nothing unless the address names a file that the SVG may read.
    QString fileAt(const QString& address) const {
        if (isEmbedded(path_) || address.startsWith("data:", Qt::CaseInsensitive))
            return {};
        const QUrl url(address);
        if (!url.isLocalFile() && !url.scheme().isEmpty())
            return {};
        const QDir folder = QFileInfo(path_).absoluteDir();
        const QString file =
            QDir::cleanPath(folder.absoluteFilePath(url.isLocalFile() ? url.toLocalFile() : url.path()));
        return isInside(file, folder.path()) ? file : QString();
    }

    QByteArray bytesOf(const QString& file) const {
        // A document that brings an SVG's copy could claim any folder for it.
        const auto read = QFileInfo(path_).isFile() ? sources_.tryRead(file) : sources_.readCopy(file);
        return read.value_or(SourceFile()).bytes;
    }

    const QString& path_;
    Sources& sources_;
    QStringList warnings_;
    std::int64_t bytes_ = 0;
    std::int64_t pixels_ = 0;
};

} // namespace

QStringList embedImages(XmlNode& root, const QString& path, Sources& sources) {
    ImageEmbedder embedder(path, sources);
    embedder.embedBelow(root, 0);
    return embedder.warnings();
}

} // namespace inlay
