#include "tests/support/literal_content.h"

#include <opencv2/imgproc.hpp>

namespace inlay::content {

LiteralLayout::LiteralLayout(const Problem& problem, int resolution)
    : problem_(problem), graph_(graphOf(problem)), velocities_(problem.elements.size()) {
    for (const Element& element : problem.elements) {
        const Box box = element.ink->bounds().grown(std::ceil(element.margin) + 4);
        const double pitch = resolution > 0 ? std::max(box.w, box.h) / resolution : element.ink->pitch();
        cv::Mat1b white(static_cast<int>(box.h / pitch) + 1, static_cast<int>(box.w / pitch) + 1);
        for (int y = 0; y < white.rows; ++y)
            for (int x = 0; x < white.cols; ++x)
                white(y, x) =
                    element.ink->field().at(box.origin() + Vec2{x + 0.5, y + 0.5} * pitch) > 0 ? 1 : 0;
        cv::Mat1f distances;
        cv::distanceTransform(white, distances, cv::DIST_L2, cv::DIST_MASK_PRECISE);
        images_.push_back({box, pitch, distances});
        offsets.push_back(element.home);
    }
}

double LiteralLayout::DistanceImage::at(Vec2 point) const {
    const Vec2 pixel = (point - box.origin()) / pitch;
    return pitch * distances(std::clamp(static_cast<int>(pixel.y), 0, distances.rows - 1),
                             std::clamp(static_cast<int>(pixel.x), 0, distances.cols - 1));
}

LiteralLayout::Meeting LiteralLayout::meet(int a, int b) const {
    const DistanceImage& first = images_[a];
    const DistanceImage& second = images_[b];
    const Box shared = intersected(first.box.translated(offsets[a]), second.box.translated(offsets[b]));
    const double pitch = std::min(first.pitch, second.pitch);
    Meeting meeting{std::numeric_limits<double>::infinity(), {}};
    for (int y = 0; y < shared.h / pitch; ++y) {
        for (int x = 0; x < shared.w / pitch; ++x) {
            const Vec2 point = shared.origin() + Vec2{x + 0.5, y + 0.5} * pitch;
            const Vec2 own = point - offsets[a];
            const double distance = first.at(own);
            meeting.distance = std::min(meeting.distance, distance + second.at(point - offsets[b]));
            meeting.direction += Vec2{first.at(own + Vec2{first.pitch, 0}) - distance,
                                      first.at(own + Vec2{0, first.pitch}) - distance};
        }
    }
    return meeting;
}

void LiteralLayout::step() {
    constexpr double springStrength = 0.02;
    constexpr double repulsionStrength = 8;
    constexpr double theta = 0.5;
    constexpr double velocityKept = 0.6;
    constexpr double alphaKept = 0.9772;
    const auto& elements = problem_.elements;
    const auto attract = [&](int guest, int host) {
        const Vec2 stretch =
            offsets[host] + elements[host].ink->centre() - offsets[guest] - elements[guest].ink->centre();
        if (graph_.central[host])
            velocities_[guest] += stretch * (springStrength * alpha_);
    };
    for (const Link& link : graph_.links) {
        if (!graph_.central[link.first])
            attract(link.first, link.second);
        if (!graph_.central[link.second])
            attract(link.second, link.first);
    }
    for (int a = 0; a < std::ssize(elements); ++a) {
        for (int b = 0; b < std::ssize(elements); ++b) {
            if (a == b)
                continue;
            if (graph_.central[b])
                attract(b, a);
            const auto [distance, direction] = meet(a, b);
            const double strength = 1 / std::max(distance - marginBetween(elements[a], elements[b]), theta);
            if (direction != Vec2{})
                velocities_[b] += direction * (repulsionStrength * strength / length(direction));
        }
    }
    for (std::size_t i = 0; i < offsets.size(); ++i) {
        velocities_[i] = velocities_[i] * velocityKept;
        offsets[i] += velocities_[i];
    }
    alpha_ *= alphaKept;
}

} // namespace inlay::content
