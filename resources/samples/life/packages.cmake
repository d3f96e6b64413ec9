set(drawings
    rat:1f400 mouse:1f401 ox:1f402 buffalo:1f403 cow:1f404 tiger:1f405 leopard:1f406 rabbit:1f407 crocodile:1f40a
    whale:1f40b snail:1f40c snake:1f40d horse:1f40e ram:1f40f goat:1f410 sheep:1f411 monkey:1f412 rooster:1f413
    pig:1f416 elephant:1f418 octopus:1f419 shell:1f41a caterpillar:1f41b ant:1f41c bee:1f41d ladybird:1f41e
    fish:1f41f reef-fish:1f420 pufferfish:1f421 turtle:1f422 chick:1f425 dromedary:1f42a camel:1f42b dolphin:1f42c
    chipmunk:1f43f dove:1f54a spider:1f577 crab:1f980 scorpion:1f982 turkey:1f983 eagle:1f985 duck:1f986 bat:1f987
    shark:1f988 owl:1f989 butterfly:1f98b deer:1f98c lizard:1f98e shrimp:1f990 squid:1f991 hedgehog:1f994
    cricket:1f997 kangaroo:1f998 llama:1f999 peacock:1f99a hippo:1f99b parrot:1f99c lobster:1f99e mosquito:1f99f
    microbe:1f9a0 swan:1f9a2 sloth:1f9a5 otter:1f9a6 orangutan:1f9a7 skunk:1f9a8 flamingo:1f9a9 oyster:1f9aa
    beaver:1f9ab bison:1f9ac seal:1f9ad fly:1fab0 worm:1fab1 beetle:1fab2 coral:1fab8 jellyfish:1fabc goose:1fabf
    fir:1f332 oak:1f333 palm:1f334 cactus:1f335 tulip:1f337 blossom:1f338 rose:1f339 hibiscus:1f33a sunflower:1f33b
    daisy:1f33c rice:1f33e herb:1f33f clover:1f340 maple:1f341 mushroom:1f344 seedling:1f331 lotus:1fab7
    hyacinth:1fabb walker:1f6b6)
foreach(drawing IN LISTS drawings)
    string(REPLACE ":" ";" names ${drawing})
    list(POP_FRONT names name code)
    configure_file(${twemoji}/${code}.svg ${INLAY_DATA_DIR}/samples/life/art/${name}.svg COPYONLY)
endforeach()
