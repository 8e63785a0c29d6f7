package dev.fresnel.example;

import dev.fresnel.annotation.Union;

/** What a search finds. */
@Union
sealed interface Place permits Trail, Hut {}
