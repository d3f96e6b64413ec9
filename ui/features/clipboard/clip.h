#pragma once

#include "core/import/drop.h"

#include <QMimeData>

namespace inlay::ui {

/// Nodes on their way into a document, with the files that they link to.
struct Clip {
    /// Those that were copied in Inlay have frames, measured from the corner of their page.
    std::vector<Newcomer> newcomers;
    FileCopies copies;
};

/// Holds a clip, and writes it out only when another program asks.
class ClipData : public QMimeData {
public:
    static constexpr QLatin1String format{"application/x-inlay-clip"};

    explicit ClipData(Clip clip) : clip_(std::move(clip)) {}

    const Clip& clip() const { return clip_; }
    QStringList formats() const override;

protected:
    QVariant retrieveData(const QString& mimeType, QMetaType type) const override;

private:
    Clip clip_;
};

/// Reads what another Inlay put on the clipboard. Throws InputError.
Clip readClip(const QByteArray& bytes);

} // namespace inlay::ui
