#pragma once

#include <QImage>

#include <stop_token>
#include <vector>

namespace inlay::ui {

struct Sample {
    QString path;
    QString title;
    QString summary;
    QString method;
};

/// What samples.json in that folder lists. Throws InputError.
std::vector<Sample> readSamples(const QString& folder);

/// The sample's finished page, fitted into `pixels`: the picture that the build drew, or else a new one,
/// which is slow. Throws InputError and Cancelled.
QImage thumbnailOf(const Sample& sample, QSize pixels, const std::stop_token& stop);

} // namespace inlay::ui
