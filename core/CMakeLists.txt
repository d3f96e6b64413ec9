# Each library links only to those above it. Geometry and layout cannot see Qt, and none can see widgets.
inlay_library(geometry geometry PUBLIC OpenCV::imgproc)

inlay_library(layout layout PUBLIC inlay_geometry PRIVATE Eigen3::Eigen PkgConfig::Highway)

inlay_library(platform platform PUBLIC Qt6::Core)

inlay_library(support support PUBLIC inlay_platform Threads::Threads PRIVATE PkgConfig::Zip)

inlay_library(document document PUBLIC inlay_layout inlay_support Qt6::Gui PRECOMPILE ${INLAY_QT_HEADERS})

inlay_library(media media
    PUBLIC inlay_document PkgConfig::PangoCairo
    PRIVATE PkgConfig::Rsvg LibXml2::LibXml2 PkgConfig::Zip ${CSV_LIBRARY} ${HYPHEN_LIBRARY}
    PRECOMPILE ${INLAY_QT_HEADERS})

inlay_library(scene scene PUBLIC inlay_media)

inlay_library(export export PUBLIC inlay_scene PRIVATE PkgConfig::Png PRECOMPILE ${INLAY_QT_HEADERS})

inlay_library(compose compose PUBLIC inlay_scene inlay_layout PRECOMPILE ${INLAY_QT_HEADERS})

inlay_library(import import PUBLIC inlay_compose PRECOMPILE ${INLAY_QT_HEADERS})

inlay_library(publish publish PUBLIC inlay_compose inlay_export)
