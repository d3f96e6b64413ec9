#pragma once

#include "core/media/sources.h"

namespace inlay {

/// The file that a chart means by `url`, from the chart's folder or the document's, or below. A web address
/// is looked up there by its file name. `chartPath` is empty for an inline chart. Throws InputError.
SourceFile readChartData(const QString& url, const QString& chartPath, Sources& sources);

/// A JSON file, or a table whose chart names its delimiter, as the text that Vega parses. See decodeText.
QString dataText(const SourceFile& file, const QString& encoding, QStringList& guesses);

/// A picture for an image mark, as a data: URL. Throws InputError.
QString pictureUrl(const SourceFile& file);

} // namespace inlay
