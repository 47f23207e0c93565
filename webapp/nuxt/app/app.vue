<template>
  <nav><NuxtLink to="/">Feed</NuxtLink></nav>
  <NuxtPage />
</template>
