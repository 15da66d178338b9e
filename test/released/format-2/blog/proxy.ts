import { proxy } from "@/lib/guards";

// This protects nothing. It tells each page its own address, so that signing in leads back there.
export default proxy();
