#pragma once

#include "core/media/library.h"

#include <stop_token>

namespace inlay::ui {

/// How a document's linked files and fonts stand on this machine.
struct LinkSurvey {
    QStringList files;
    QStringList missingFiles;
    QStringList missingFonts;

    bool operator==(const LinkSurvey&) const = default;
};

/// Reads the disk. Throws Cancelled.
LinkSurvey surveyLinks(const Document& document, MediaLibrary& media, const std::stop_token& stop);

/// Such as "2 linked files are missing.", or nothing if all is there.
QString whatIsMissing(const LinkSurvey& survey);

} // namespace inlay::ui
