#include "core/media/bitmap/cut_out_options.h"

#include "core/document/fields/leaf.h"
#include "core/support/json.h"
#include <QFileInfo>
#include <QJsonArray>

namespace inlay {

CutOutOptions cutOutOptionsOf(const Properties& picture) {
    if (!picture.get(field::cutOut))
        return {};
    const auto tolerance = picture.find(field::cutOutTolerance);
    return {true, tolerance ? std::optional(qRound(*tolerance)) : std::nullopt,
            picture.get(field::cutOutHoles), picture.get(field::cutOutShadows),
            picture.get(field::cutOutStrokes)};
}

QByteArray cacheKey(const CutOutOptions& options) {
    return compactJson(QJsonArray{options.on, options.tolerance.value_or(-1), options.holes, options.shadows,
                                  StrokesField::write(options.strokes)});
}

void allowForShadows(Properties& picture) {
    if (QStringList{"jpg", "jpeg"}.contains(QFileInfo(picture.get(field::source)).suffix(),
                                            Qt::CaseInsensitive))
        picture.set(field::cutOutShadows, true);
}

} // namespace inlay
