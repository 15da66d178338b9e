import type { NextConfig } from "next";

const nextConfig: NextConfig = { basePath: "/todos", serverExternalPackages: ["@prisma/adapter-libsql"] };

export default nextConfig;
