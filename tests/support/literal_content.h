#pragma once

#include "core/layout/content/attraction.h"

#include <opencv2/core.hpp>

namespace inlay::content {

/// The simulation as Kristiansen, Garrison and Bruckner print it, with d3-force's integration: unsigned
/// distance transforms summed over the area that two elements share. It is the solver's oracle.
class LiteralLayout {
public:
    /// Each transform has `resolution` pixels along its longer side, or the ink's own pixels if that is 0.
    LiteralLayout(const Problem& problem, int resolution);

    void step();

    struct Meeting {
        double distance; ///< equation 1; infinite if the padded boxes are apart
        Vec2 direction;  ///< the summed gradient of the first element's transform
    };
    Meeting meet(int a, int b) const;

    struct DistanceImage {
        Box box;
        double pitch;
        cv::Mat1f distances;

        double at(Vec2 point) const;
    };

    const std::vector<DistanceImage>& images() const { return images_; }

    std::vector<Vec2> offsets;

private:
    Problem problem_;
    Graph graph_;
    std::vector<DistanceImage> images_;
    std::vector<Vec2> velocities_;
    double alpha_ = 1;
};

} // namespace inlay::content
