#include "ui/features/files/link_survey.h"

#include "core/document/fields/leaf.h"
#include "core/document/links.h"
#include "core/media/fonts.h"
#include "core/media/picture.h"
#include "core/support/errors.h"

#include "core/document/resolving.h"
#include <QFileInfo>
#include <QObject>

namespace inlay::ui {
namespace {

QStringList missingFontsOf(const Node& node, Sources& sources, Cache& cache) {
    if (node.kind() == NodeKind::Text)
        return {missingFont(node.get(field::font))};
    if (!isSvgFile(node.get(field::source)))
        return {};
    try {
        return loadPicture(node.get(field::source), cutOutOptionsOf(node), sources, cache)->missingFonts;
    } catch (const InputError&) {
        return {}; // the list of problems has it
    }
}

} // namespace

LinkSurvey surveyLinks(const Document& document, MediaLibrary& media, const std::stop_token& stop) {
    LinkSurvey survey{linkedFiles(document)};
    std::ranges::copy_if(survey.files, std::back_inserter(survey.missingFiles),
                         [](const QString& path) { return !QFileInfo(path).isFile(); });
    Sources sources(media.files, document);
    const Document styled = resolved(document, {});
    forEachNode(styled.root, [&](const Node& node) {
        throwIfStopped(stop);
        survey.missingFonts += missingFontsOf(node, sources, media.cache);
    });
    survey.missingFonts.removeAll(QString());
    survey.missingFonts.removeDuplicates();
    return survey;
}

QString whatIsMissing(const LinkSurvey& survey) {
    const QStringList& files = survey.missingFiles;
    const QStringList& fonts = survey.missingFonts;
    QStringList sentences;
    if (files.size() == 1)
        sentences << QObject::tr("The linked file “%1” is missing.").arg(QFileInfo(files.front()).fileName());
    else if (!files.isEmpty())
        sentences << QObject::tr("%1 linked files are missing.").arg(files.size());
    if (fonts.size() == 1)
        sentences << QObject::tr("The font “%1” is not installed.").arg(fonts.front());
    else if (!fonts.isEmpty())
        sentences << QObject::tr("%1 fonts are not installed.").arg(fonts.size());
    return sentences.join(' ');
}

} // namespace inlay::ui
