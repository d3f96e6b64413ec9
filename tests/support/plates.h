#pragma once

#include "core/layout/pack/solver.h"
#include "tests/support/scratch.h"

#include <QStringList>

// Things to pack.

namespace inlay::plates {

/// Stars of many sizes and shapes, whose ink takes `fill` of the container.
pack::Problem randomStars(int count, const pack::Container& container, double fill, unsigned seed);

/// The forward layout with no features and no rule.
pack::Start spreadOut(const pack::Problem& problem);

/// Returns the number of steps.
int finish(pack::Solver& solver);

/// Writes polygons of many sizes, shapes and colours into a folder, as "p0.svg" and so on. Returns their ids.
QStringList writePictures(const test::Scratch& scratch, const QString& folder, int count);

} // namespace inlay::plates
