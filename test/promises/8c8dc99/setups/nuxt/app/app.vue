<script setup>
import { text } from '../src/text.js'
</script>

<template><p>{{ text }}</p></template>
